import { Chip } from '@mui/material';
import type { ReactNode } from 'react';
import { closure } from '../../shared/incident/incident';
import { reminders } from '../../shared/incident/reminders';
import { formatRemaining, nextFullQuarter } from '../../shared/time/durations';
import { Faint } from '../controls/layout';
import { useIncident } from '../station/session-context';
import { useNow } from '../station/use-now';
import { showScreen } from '../workstations/screen';

/** The time to the next poll and all that is overdue. Each leads to the position that settles it. */
export function Reminders(): ReactNode {
  const state = useIncident();
  const now = useNow();
  if (closure(state)) return null;
  return (
    <>
      {reminders(state, now).map(({ text, position }) => (
        <Chip
          key={text}
          size="small"
          color="warning"
          label={text}
          title={text}
          onClick={() => showScreen(position)}
          sx={{ fontWeight: 600, minWidth: 0 }}
        />
      ))}
      <Faint>Abfrage in {formatRemaining(nextFullQuarter(now) - now)}</Faint>
    </>
  );
}
