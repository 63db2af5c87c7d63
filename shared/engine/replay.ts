import { amendmentsOf } from '../record/amendments';
import type { EventBody } from '../record/event';
import type { Identities } from '../record/identity';
import { evolve } from './evolve';
import { emptyState, type IncidentState } from './state';
import { earlierWordings } from './wording';

/** The state before the first of these events, which knows what later ones say about earlier ones. */
export function startingState(events: readonly EventBody[], isPartial = false): IncidentState {
  const amendments = amendmentsOf(events);
  const wordings = isPartial ? amendments.wordings : earlierWordings(events, amendments);
  return { ...emptyState(), amendments: { ...amendments, wordings } };
}

/** `events` are a whole record, in its order. */
export function stateOf(events: readonly EventBody[], identities?: Identities): IncidentState {
  return evolve(startingState(events), events, identities);
}
