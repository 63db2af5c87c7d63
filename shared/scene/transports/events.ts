import { z } from 'zod';
import { id, optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import {
  bedsSchema,
  COUNT_LABELS,
  describeCategory,
  describeCounts,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { Wording } from '../../record/event';
import { insertFact, type Fact } from '../../record/facts';
import { hospitalName } from '../hospitals/hospital';
import { DISPATCH_CENTRE, OWN_STATION } from '../logbook/stations';
import { recordLabel } from '../patients/record';
import { sectionName } from '../sections/section';
import {
  departureDataSchema,
  plainDepartureSchema,
  type Departure,
  type DepartureData,
} from './departure';

const departureOf = (state: IncidentState, departureId: string): Departure | undefined =>
  state.departures.findLast(({ id }) => id === departureId);
const numberOf = (state: IncidentState, lineId: string): string =>
  state.linesById.get(lineId)?.number ?? '';

function departedLine(state: IncidentState, departure: DepartureData): Wording {
  const { sectionId, hospitalId, category, priority, vehicle, patientId, bed } = departure;
  return {
    from: sectionName(state, sectionId),
    text: joined(
      [
        `Abfahrt: ${patientId === null ? '1' : `${recordLabel(state, patientId)},`}`,
        describeCategory(category, priority),
        bed !== category && `auf Bett ${COUNT_LABELS[bed]}`,
        vehicle && `mit ${vehicle}`,
        `nach ${hospitalName(state, hospitalId)}.`,
      ],
      ' ',
    ),
  };
}

function fileDeparture(state: IncidentState, data: DepartureData, fact: Fact): void {
  insertFact(state.departures, { ...fact, ...data, redirects: [], identifications: [] });
}

export const patientDeparted = defineEvent({
  type: 'patient-departed/1',
  wordedAsStored: ['needs'],
  data: plainDepartureSchema,
  disclosure: 'whole',
  tasks: ['transport', 'loading-zone'],
  strikable: true,
  routine: { one: 'Abfahrt', many: 'Abfahrten' },
  kind: 'transport',
  line: (state, data) => departedLine(state, { ...data, bed: data.category }),
  evolve: (state, data, fact) => fileDeparture(state, { ...data, bed: data.category }, fact),
});

export const patientDepartedOnOtherBed = defineEvent({
  type: 'patient-departed/2',
  data: departureDataSchema,
  disclosure: 'whole',
  tasks: ['transport', 'loading-zone'],
  strikable: true,
  routine: { one: 'Abfahrt', many: 'Abfahrten' },
  kind: 'transport',
  line: departedLine,
  evolve: fileDeparture,
});

export const transportRedirected = defineEvent({
  type: 'transport-redirected/1',
  data: z.object({ departureId: id, hospitalId: id }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  kind: 'transport',
  line: (state, { departureId, hospitalId }) => ({
    text: `Transport ${numberOf(state, departureId)} umgeleitet nach ${hospitalName(state, hospitalId)}.`,
  }),
  evolve(state, { departureId, hospitalId }, fact) {
    insertFact(departureOf(state, departureId)?.redirects ?? [], { ...fact, hospitalId });
  },
});

export const transportIdentified = defineEvent({
  type: 'transport-identified/1',
  data: z.object({ departureId: id, patientId: id }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  routine: { one: 'Patientenangabe', many: 'Patientenangaben' },
  kind: 'transport',
  line: (state, { departureId, patientId }) => ({
    text: `Transport ${numberOf(state, departureId)} war ${recordLabel(state, patientId)}.`,
  }),
  evolve(state, { departureId, patientId }, fact) {
    insertFact(departureOf(state, departureId)?.identifications ?? [], { ...fact, patientId });
  },
});

export const queueChanged = defineEvent({
  type: 'queue-changed/1',
  data: z.object({
    key: z.string(),
    beforeKey: z.string(),
    label: optionalText,
    beforeLabel: optionalText,
  }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  kind: 'decision',
  line: (_state, { label, beforeLabel }) => ({
    text: `Transportfolge laut LNA: ${label} vor ${beforeLabel}.`,
  }),
  evolve: (state, { key, beforeKey }, fact) =>
    insertFact(state.queueChanges, { ...fact, key, beforeKey }),
});

export const unusedBedsReturned = defineEvent({
  type: 'unused-beds-returned/1',
  data: z.object({ hospitals: z.array(z.object({ hospitalId: id, beds: bedsSchema })) }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  kind: 'transport',
  line(state, { hospitals }) {
    const list = hospitals.map(
      ({ hospitalId, beds }) => `${hospitalName(state, hospitalId)}: ${describeCounts(beds)}`,
    );
    return {
      from: OWN_STATION,
      to: DISPATCH_CENTRE,
      text: `Nicht mehr benötigte Betten – ${list.join('; ')}.`,
    };
  },
  evolve: (state, { hospitals }, fact) => insertFact(state.bedReturns, { ...fact, hospitals }),
});
