import { z } from 'zod';
import { count, id, positiveCount } from '../../base/fields';
import { counted, joined } from '../../base/text/phrases';
import {
  bedCategorySchema,
  COUNT_LABELS,
  transportCategorySchema,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { NewEvent, Wording } from '../../record/event';
import { insertFact, type Fact } from '../../record/facts';
import { sectionName } from '../sections/section';
import { hospitalName } from './hospital';
import { describeSpecialPlaces, specialPlacesSchema } from './special-places';

const plainAllotmentSchema = z.object({
  hospitalId: id,
  sectionId: id,
  category: bedCategorySchema,
  count: positiveCount,
  direction: z.enum(['allotted', 'taken-back']),
});
/** With no beds, it adds special places to beds that the section holds already. */
const allotmentSchema = plainAllotmentSchema.extend({
  count,
  serves: transportCategorySchema,
  places: specialPlacesSchema,
});
type AllotmentData = z.output<typeof allotmentSchema>;
type AnyAllotment = z.output<typeof plainAllotmentSchema> & Partial<AllotmentData>;

export const allotmentChanged = defineEvent({
  type: 'allotment-changed/1',
  data: plainAllotmentSchema,
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Zuteilung', many: 'Zuteilungen' },
  kind: 'transport',
  line: allotmentLine,
  evolve: fileAllotment,
});

export const specialAllotmentChanged = defineEvent({
  type: 'allotment-changed/2',
  data: allotmentSchema,
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Zuteilung', many: 'Zuteilungen' },
  kind: 'transport',
  line: allotmentLine,
  evolve: fileAllotment,
});

const inFull = ({ serves, places = {}, ...plain }: AnyAllotment): AllotmentData => ({
  ...plain,
  serves: serves ?? plain.category,
  places,
});

function allotmentLine(state: IncidentState, data: AnyAllotment): Wording {
  const { hospitalId, sectionId, category, count, direction, serves, places } = inFull(data);
  const special = describeSpecialPlaces(places);
  const beds = joined(
    [
      count > 0 ? counted(count, 'Bett', 'Betten') : 'Spezialplätze zu Betten',
      COUNT_LABELS[category],
      serves !== category && `für ${COUNT_LABELS[serves]}`,
      special && `(${special})`,
    ],
    ' ',
  );
  const section = sectionName(state, sectionId);
  const verb =
    direction === 'allotted' ? `an ${section} zugeteilt` : `von ${section} zurückgenommen`;
  return {
    to: section,
    text: `${beds} in ${hospitalName(state, hospitalId)} ${verb}.`,
  };
}

function fileAllotment(state: IncidentState, data: AnyAllotment, fact: Fact): void {
  const { hospitalId, sectionId, category, count, direction, serves, places } = inFull(data);
  const change = direction === 'allotted' ? count : -count;
  const allotments = state.hospitals.get(hospitalId)?.allotments ?? [];
  insertFact(allotments, { ...fact, sectionId, category, serves, places, change });
}

/** The earliest version of the event that can hold this allotment. */
export function allotmentEvent(data: AllotmentData): NewEvent {
  const { serves, places, ...plain } = data;
  return serves === plain.category && Object.keys(places).length === 0
    ? allotmentChanged.with(plain)
    : specialAllotmentChanged.with(data);
}
