import { SECOND } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { lastEntryOf } from './roster';

/** A pulse comes every second, and may have passed another station on its way. */
const LINKED_WITHIN = 6 * SECOND;

/** What a station says of itself and of those that it has heard. */
interface LinkStatus {
  readonly stationId: string;
  readonly now: number;
  readonly contacts: readonly { readonly stationId: string; readonly age: number }[];
}

export interface Contact {
  readonly stationId: string;
  readonly name: string;
  readonly linked: boolean;
  /** Of its data here: since the last contact, or else since its last entry that is known. */
  readonly age: number;
}

export function contactsOf(state: IncidentState, status: LinkStatus): Contact[] {
  return [...state.roster]
    .filter(([stationId]) => stationId !== status.stationId)
    .map(([stationId, name]) => {
      const heard =
        status.contacts.find((contact) => contact.stationId === stationId)?.age ?? Infinity;
      const age = Math.min(heard, status.now - lastEntryOf(state, stationId));
      return { stationId, name, linked: heard < LINKED_WITHIN, age };
    });
}
