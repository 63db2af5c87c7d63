import { counted } from '../../base/text/phrases';
import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { openAllotments } from '../hospitals/allotments';
import { holdersFor } from '../hospitals/quotas';
import { formedSections } from '../sections/section';
import { everyoneWaiting, type Waiting } from './queue';
import { categoryOf } from './urgency';

/** How many of each section and category have no bed of their own. */
const withoutReservation = view((state): ReadonlyMap<string, number> => {
  const people = new Map<string, number>();
  for (const { quotaSectionId, urgency, unsure, patient, count } of everyoneWaiting(state)) {
    if (unsure || patient?.reservation) continue;
    const key = `${quotaSectionId}/${categoryOf(urgency)}`;
    people.set(key, (people.get(key) ?? 0) + count);
  }
  return people;
});

/**
 * `nur 2 Betten für 4`, where an allotment stands beside more patients than it can take, those of
 * the sections that share it included. Otherwise empty.
 */
export function describeShortAllotment(state: IncidentState, entry: Waiting): string {
  if (entry.patient?.reservation) return '';
  const category = categoryOf(entry.urgency);
  const peopleOf = (id: string): number => withoutReservation(state).get(`${id}/${category}`) ?? 0;
  const bedsOf = (id: string): number =>
    sum(openAllotments(state), ({ section, serves, trouble, count }) =>
      section.id === id && serves === category && !trouble ? count : 0,
    );
  const leftOver = (id: string): number => Math.max(0, peopleOf(id) - bedsOf(id));

  const sectionId = entry.quotaSectionId;
  const headId = holdersFor(state, sectionId).at(-1) ?? sectionId;
  const isSubsection = headId !== sectionId;
  if (isSubsection && leftOver(sectionId) === 0) return '';
  const ownBeds = isSubsection ? bedsOf(sectionId) : 0;
  const sharedBeds = bedsOf(headId);
  const sharing =
    sharedBeds === 0
      ? leftOver(sectionId)
      : peopleOf(headId) +
        sum(formedSections(state), ({ id, parentId }) => (parentId === headId ? leftOver(id) : 0));
  const beds = ownBeds + sharedBeds;
  const people = ownBeds + sharing;
  return beds > 0 && beds < people ? `nur ${counted(beds, 'Bett', 'Betten')} für ${people}` : '';
}
