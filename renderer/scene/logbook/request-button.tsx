import type { ReactNode } from 'react';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { openOrders } from '../../../shared/scene/logbook/orders';
import { DISPATCH_CENTRE, OWN_STATION } from '../../../shared/scene/logbook/stations';
import { useCommands } from '../../controls/commands';
import { Faint } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly subject: string;
  readonly wanted: string;
  readonly from?: string;
  readonly to?: string;
  /** Allows another request while one is still open. */
  readonly repeatable?: boolean;
}

/** Logs a request in one click, and shows it instead while the same one is still open. */
export function RequestButton({
  subject,
  wanted,
  from = OWN_STATION,
  to = DISPATCH_CENTRE,
  repeatable,
}: Props): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const text = `${subject}: ${wanted}`;
  const open = openOrders(state).find((order) => order.text === text);
  if (open && !repeatable) return <Faint> angefordert {incidentTime(state, open.at)}</Faint>;
  return (
    <RowButton
      aria-label={`Anfordern: ${subject}`}
      onClick={() => act(writeEntry.with({ kind: 'request', from, to, text }))}
    >
      {open ? 'Noch eins' : 'Anfordern'}
    </RowButton>
  );
}
