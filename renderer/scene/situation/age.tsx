import type { ReactNode } from 'react';
import { formatDuration } from '../../../shared/base/time/durations';
import type { PollItem } from '../../../shared/scene/situation/poll';
import { Due, Faint } from '../../controls/layout';

interface Props {
  readonly poll: PollItem;
  readonly now: number;
}

/** How old a figure is, and whether the quarter-hour poll wants a new one. */
export function Age({ poll: { reportedAt, due }, now }: Props): ReactNode {
  const age = reportedAt === undefined ? undefined : formatDuration(now - reportedAt);
  if (!due) return <Faint>{age ? `vor ${age}` : '–'}</Faint>;
  return <Due sx={{ fontSize: 12 }}>{age ? `fällig · ${age}` : 'fällig'}</Due>;
}
