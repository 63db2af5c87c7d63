import type { ReactNode } from 'react';
import type { Position } from '../../../shared/base/positions';
import { passedTo } from '../../../shared/scene/logbook/handling';
import { plain } from '../../controls/plain';
import { useSessionValue } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';

const Count = plain('span', {
  minWidth: 18,
  marginLeft: 5,
  padding: '0 5px',
  borderRadius: 9,
  background: COLOURS.due,
  color: COLOURS.paper,
  fontSize: 12,
  lineHeight: '18px',
});

/** For a position's tab: how many messages it has yet to acknowledge. */
export function PassedCount({ position }: { readonly position: Position }): ReactNode {
  const count = useSessionValue(({ state }) => passedTo(state, position).length);
  if (count === 0) return null;
  const label = `${count} zu quittieren`;
  return (
    <Count role="img" aria-label={label} title={label}>
      {count}
    </Count>
  );
}
