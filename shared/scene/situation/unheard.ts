import { COUNT_KEYS, perCountKey, sumCounts, type Counts } from '../../base/triage/categories';
import { excess, isPatientCategory, minus, sameCounts } from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { areApart } from '../../record/origin';
import { mostPlaces, type SpecialPlaces } from '../hospitals/special-places';
import type { Account, CountChange, Step } from './account';

// A station without its link repeats the figures that it knows, and would wipe out what another
// has added meanwhile. So each account notes what its entries did, and a count keeps those it had not heard of.

/** Notes what booking a flow has done to the figure that was `before`. */
export function noteFlowStep(
  state: IncidentState,
  account: Account,
  id: string,
  before: Counts,
): void {
  if (sameCounts(account.counts, before) && account.counts.priority === before.priority) return;
  const booked = minus(account.counts, before);
  account.steps.push({ id, origin: state.linesById.get(id)?.origin, booked, meant: booked });
}

/** Those of the places that were open `before`, and that these steps had asked for. */
function askedIn(steps: readonly Step[], before: SpecialPlaces): SpecialPlaces {
  return Object.fromEntries(
    Object.entries(before).filter(([need]) => steps.some(({ asked }) => asked?.[need])),
  );
}

function patientsAddedIn(steps: readonly Step[], expected: Counts, counted: Counts): Counts {
  const added = sumCounts(steps.map(({ meant }) => meant));
  const missing = excess(expected, counted);
  const kept = perCountKey((key) =>
    key === 'priority' || isPatientCategory(key)
      ? Math.max(0, Math.min(added[key], missing[key]))
      : 0,
  );
  const room = Math.max(0, counted.red + kept.red - counted.priority);
  return { ...kept, priority: Math.min(kept.priority, room) };
}

/** `account` holds the new count already, and gets back the patients and special beds that it missed. */
export function keepUnheard(
  state: IncidentState,
  account: Account,
  id: string,
  before: { readonly counts: Counts; readonly special: SpecialPlaces },
): CountChange['kept'] {
  const origin = state.linesById.get(id)?.origin;
  const unheard =
    origin && state.logs.size > 1
      ? account.steps.filter((step) => step.origin && areApart(origin, step.origin))
      : [];
  const known = minus(before.counts, sumCounts(unheard.map(({ booked }) => booked)));
  const meant = minus(account.counts, known);
  const asked = Object.fromEntries(
    Object.entries(account.special).filter(([need, count]) => count > (before.special[need] ?? 0)),
  );
  const counts = patientsAddedIn(unheard, before.counts, account.counts);
  if (unheard.length > 0) {
    account.counts = sumCounts([account.counts, counts]);
    account.special = mostPlaces(account.special, askedIn(unheard, before.special));
  }
  account.steps.push({ id, origin, booked: minus(account.counts, before.counts), meant, asked });
  const adding = unheard.filter((step) =>
    COUNT_KEYS.some((key) => counts[key] > 0 && step.meant[key] > 0),
  );
  return adding.length > 0
    ? { counts, lineIds: [...new Set(adding.map((step) => step.id))] }
    : undefined;
}
