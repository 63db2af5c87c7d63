import { showScreen } from '../../shell/screen';

export const PROPOSE_EVENT = 'elw-propose';

/** Opens the proposal, or works it out anew where it is open already. */
export function askForProposal(): void {
  dispatchEvent(new Event(PROPOSE_EVENT));
  showScreen('proposal');
}
