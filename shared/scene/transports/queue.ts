import { countWhile } from '../../base/count-while';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { view } from '../../record/view';
import { allotmentsServing } from '../hospitals/allotments';
import type { Hospital } from '../hospitals/hospital';
import { troubledReservations } from '../hospitals/reservations';
import { isMinor } from '../hospitals/suitability';
import { presentSituation } from '../situation/figures';
import { balanceOf } from '../situation/ledger';
import { inTurn, personOf, queueOf, recordedBySection, type Waiting } from './section-queue';
import { categoryOf, RANKS, type Urgency } from './urgency';

export { personOf, type Waiting };

/** Everyone who could leave: by urgency, then by waiting time, then as the LNA has changed it. */
export const everyoneWaiting = view((state): readonly Waiting[] => {
  const { rows } = presentSituation(state);
  const rowless = [...recordedBySection(state).items]
    .filter(([sectionId]) => rows.every(({ section }) => section.id !== sectionId))
    .flatMap(([, cards]) => cards.map((entry): Waiting => ({ ...entry, unsure: true })));
  const entries = rowless.concat(...rows.map((row) => queueOf(state, row))).sort(inTurn);
  for (const { key, beforeKey } of standing(state, state.queueChanges)) {
    const from = entries.findIndex((entry) => entry.key === key);
    const to = entries.findIndex((entry) => entry.key === beforeKey);
    if (to >= 0 && from > to) entries.splice(to, 0, ...entries.splice(from, 1));
  }
  return entries;
});

const isQueued = ({ urgency, unsure }: Waiting): boolean => urgency !== 'blue' && !unsure;

/** The ROT, GELB and GRÜN of the Lagetabelle, the estimate apart. */
export const queue = view((state): readonly Waiting[] => everyoneWaiting(state).filter(isQueued));

/** The first in the queue who is more urgent, may leave, and stands before the one who is leaving. */
export function firstPassedOver(
  state: IncidentState,
  urgency: Urgency,
  isLeaving: (entry: Waiting) => boolean,
): Waiting | undefined {
  const isAhead = (entry: Waiting): boolean =>
    isQueued(entry) && RANKS[entry.urgency] < RANKS[urgency];
  const stops = (entry: Waiting): boolean =>
    isLeaving(entry) || (isAhead(entry) && !entry.contaminated);
  // Unless the LNA has changed the order, the head of each section's queue will do.
  const candidates =
    state.queueChanges.length > 0
      ? queue(state)
      : presentSituation(state)
          .rows.flatMap((row) => {
            const entries = queueOf(state, row);
            return entries.slice(0, countWhile(entries, isAhead)).find(stops) ?? [];
          })
          .sort(inTurn);
  const first = candidates.find(stops);
  return first && !isLeaving(first) ? first : undefined;
}

/** Everyone waiting in a section that has reported special needs, which are shared out among them. */
export function sharingNeeds(state: IncidentState, sectionId: string): Waiting[] {
  const { special } = balanceOf(state, sectionId, Infinity);
  if (Object.keys(special).length === 0) return [];
  return everyoneWaiting(state).filter((entry) => entry.sectionId === sectionId);
}

/** Where a bed that can be relied on is held: their own reservation, or else an allotment. */
export function heldHospitals(state: IncidentState, entry: Waiting): Hospital[] {
  const { patient, quotaSectionId, urgency, needs } = entry;
  const reserved = state.hospitals.get(patient?.reservation?.hospitalId ?? '');
  if (patient && reserved)
    return troubledReservations(state).get(patient.id)?.bedLost ? [] : [reserved];
  const open = allotmentsServing(state, quotaSectionId).filter(
    ({ serves, trouble, hospital }) =>
      serves === categoryOf(urgency) &&
      !trouble &&
      (!hospital.childrenOnly || isMinor(personOf(entry))),
  );
  const fitting = open.filter(({ places, count }) =>
    needs.length > 0
      ? needs.some((need) => places[need])
      : Object.values(places).every((held) => held < count),
  );
  return [...new Set((fitting.length > 0 ? fitting : open).map(({ hospital }) => hospital))];
}
