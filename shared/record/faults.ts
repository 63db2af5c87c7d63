import { joined } from '../base/text/phrases';
import type { IncidentState } from '../engine/state';
import { stands } from './facts';

/** Names the entries that could not be applied, until they are struck. Empty if there are none. */
export function describeFaults(state: IncidentState): string {
  const numbers = state.faults
    .filter((fault) => stands(state, fault))
    .map(({ id }) => state.linesById.get(id)?.number);
  return numbers.length > 0
    ? `Wegen eines Programmfehlers nicht verarbeitet: ${joined(numbers)}. Bitte die Zahlen prüfen, neu erfassen und die Zeile streichen`
    : '';
}
