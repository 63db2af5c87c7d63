import { MINUTE } from '../base/time/durations';
import { amendmentsOf } from '../record/amendments';
import type { EventBody } from '../record/event';
import { evolve } from './evolve';
import { emptyState, type IncidentState } from './state';

export const startOfMinute = (at: number): number => Math.floor(at / MINUTE) * MINUTE;
export const endOfMinute = (at: number): number => startOfMinute(at) + MINUTE - 1;

/**
 * What had been entered by a moment, with no later correction or late entry. Only a wrong clock
 * is put right from the start, and erased personal data stays erased.
 */
export function stateAsOf(
  present: IncidentState,
  events: readonly EventBody[],
  moment: number,
): IncidentState {
  const past = events.filter(
    ({ id, recordedAt }, index) =>
      index === 0 || (present.linesById.get(id)?.recordedAt ?? recordedAt) <= moment,
  );
  const amendments = { ...present.amendments, aliases: amendmentsOf(past).aliases };
  return evolve({ ...emptyState(), amendments }, past, Object.fromEntries(present.identities));
}
