import { SECOND } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { lastEntryOf } from './roster';

/** A heartbeat comes every second, but may be relayed through another station. */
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
  /** The age of its data here: the time since the last contact, or else since its last known entry. */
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
