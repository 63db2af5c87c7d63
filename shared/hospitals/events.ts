import { z } from 'zod';
import { defineEvent } from '../record/definitions';
import { insertFact } from '../record/facts';
import { id, positiveCount } from '../record/fields';
import { sectionName } from '../sections/section';
import { counted, joined } from '../text/phrases';
import { BED_CATEGORIES, bedCategorySchema, COUNT_LABELS } from '../triage/categories';
import {
  capacitySchema,
  hospitalDataSchema,
  hospitalDetailsSchema,
  hospitalName,
  labelWithCity,
  type Capacity,
  type HospitalDetails,
} from './hospital';
import { describeSpecialPlaces } from './special-places';

function describeCapacity(capacity: Capacity): string {
  const beds = BED_CATEGORIES.map((category) => `${capacity[category]} ${COUNT_LABELS[category]}`);
  return joined([joined(beds), describeSpecialPlaces(capacity.special)], '; ');
}

function describeDetails({ minutes, notes }: HospitalDetails): string {
  return joined([minutes !== null && `Fahrzeit ${minutes} min`, notes], '; ');
}

export const hospitalAdded = defineEvent({
  type: 'hospital-added/1',
  data: hospitalDataSchema,
  line: (_state, data) => ({
    kind: 'transport',
    text: `Kapazität ${labelWithCity(data)}: ${joined([describeCapacity(data), describeDetails(data)], '; ')}`,
  }),
  evolve(state, { red, yellow, green, special, ...details }, fact) {
    state.hospitals.set(fact.id, {
      ...details,
      id: fact.id,
      capacities: [{ ...fact, red, yellow, green, special }],
      fullReports: [],
      allotments: [],
    });
  },
});

export const hospitalChanged = defineEvent({
  type: 'hospital-changed/1',
  data: hospitalDetailsSchema.extend({ hospitalId: id }),
  line: (state, data) => ({
    kind: 'transport',
    text: `Angaben zu ${hospitalName(state, data.hospitalId)} geändert: ${joined([labelWithCity(data), describeDetails(data)], '; ')}`,
  }),
  evolve(state, { hospitalId, ...details }) {
    const hospital = state.hospitals.get(hospitalId);
    if (hospital) state.hospitals.set(hospitalId, { ...hospital, ...details });
  },
});

export const capacityReported = defineEvent({
  type: 'capacity-reported/1',
  data: capacitySchema.extend({ hospitalId: id }),
  strikable: true,
  line: (state, data) => ({
    kind: 'transport',
    text: `Neue Kapazität ${hospitalName(state, data.hospitalId)}: ${describeCapacity(data)}`,
  }),
  evolve(state, { hospitalId, ...capacity }, fact) {
    insertFact(state.hospitals.get(hospitalId)?.capacities ?? [], { ...fact, ...capacity });
  },
});

export const fullReported = defineEvent({
  type: 'hospital-full-reported/1',
  data: z.object({ hospitalId: id, full: z.boolean() }),
  strikable: true,
  line: (state, { hospitalId, full }) => ({
    kind: 'transport',
    text: `${hospitalName(state, hospitalId)} ${full ? 'ist voll' : 'nimmt wieder auf'}.`,
  }),
  evolve(state, { hospitalId, full }, fact) {
    insertFact(state.hospitals.get(hospitalId)?.fullReports ?? [], { ...fact, full });
  },
});

export const allotmentChanged = defineEvent({
  type: 'allotment-changed/1',
  data: z.object({
    hospitalId: id,
    sectionId: id,
    category: bedCategorySchema,
    count: positiveCount,
    direction: z.enum(['allotted', 'taken-back']),
  }),
  strikable: true,
  line(state, { hospitalId, sectionId, category, count, direction }) {
    const beds = `${counted(count, 'Bett', 'Betten')} ${COUNT_LABELS[category]}`;
    const section = sectionName(state, sectionId);
    const verb =
      direction === 'allotted' ? `an ${section} zugeteilt` : `von ${section} zurückgenommen`;
    return {
      kind: 'transport',
      to: section,
      text: `${beds} in ${hospitalName(state, hospitalId)} ${verb}.`,
    };
  },
  evolve(state, { hospitalId, sectionId, category, count, direction }, fact) {
    const change = direction === 'allotted' ? count : -count;
    const allotments = state.hospitals.get(hospitalId)?.allotments ?? [];
    insertFact(allotments, { ...fact, sectionId, category, change });
  },
});
