import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import {
  bedCategorySchema,
  COUNT_LABELS,
  transportCategorySchema,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { Wording } from '../../record/event';
import { fileFact } from '../../record/facts';
import { put } from '../../record/undo';
import { hospitalName } from '../hospitals/hospital';
import { sectionName } from '../sections/section';
import { cardSchema, optionalCardSchema } from './card';
import {
  briefDetailsSchema,
  describeTriage,
  detailsSchema,
  recordLabel,
  RELEASE_LABELS,
  RELEASES,
  triageSchema,
  type PatientFact,
  type Reservation,
} from './record';
import { withoutPerson } from './rights';

// These lines name the card and never the person: the Einsatztagebuch is read by many.

export const patientRegistered = defineEvent({
  type: 'patient-registered/1',
  data: z.object({
    card: optionalCardSchema,
    sectionId: id,
    triage: triageSchema,
    details: briefDetailsSchema,
  }),
  disclosure: withoutPerson,
  strikable: true,
  routine: { one: 'Patient erfasst', many: 'Patienten erfasst' },
  kind: 'patient',
  line: (state, { card, sectionId, triage }) => ({
    from: sectionName(state, sectionId),
    text: `${card || 'Person ohne Karte'} erfasst: ${describeTriage(triage)}.`,
  }),
  evolve(state, { card, sectionId, triage, details }, fact) {
    put(state.patientRecords, fact.id, [
      ...(card ? [{ ...fact, kind: 'carded', card } as const] : []),
      { ...fact, kind: 'registered', sectionId },
      { ...fact, kind: 'triaged', triage },
      { ...fact, kind: 'described', details },
      { ...fact, kind: 'identified' },
    ]);
  },
});

export const patientTriaged = defineEvent({
  type: 'patient-triaged/1',
  data: z.object({ patientId: id, triage: triageSchema }),
  disclosure: 'whole',
  strikable: true,
  routine: { one: 'Sichtung', many: 'Sichtungen' },
  kind: 'patient',
  line: (state, { patientId, triage }) => ({
    text: `${recordLabel(state, patientId)}: ${describeTriage(triage)}.`,
  }),
  evolve: (state, { patientId, triage }, fact) =>
    note(state, patientId, { ...fact, kind: 'triaged', triage }),
});

export const patientMoved = defineEvent({
  type: 'patient-moved/1',
  data: z.object({ patientId: id, sectionId: id }),
  disclosure: 'whole',
  strikable: true,
  routine: { one: 'Verlegung', many: 'Verlegungen' },
  kind: 'patient',
  line: (state, { patientId, sectionId }) => ({
    text: `${recordLabel(state, patientId)} verlegt nach ${sectionName(state, sectionId)}.`,
  }),
  evolve: (state, { patientId, sectionId }, fact) =>
    note(state, patientId, { ...fact, kind: 'moved', sectionId }),
});

export const patientDescribed = defineEvent({
  type: 'patient-described/1',
  data: z.object({ patientId: id, details: briefDetailsSchema }),
  disclosure: withoutPerson,
  strikable: true,
  routine: { one: 'Patientenangabe', many: 'Patientenangaben' },
  kind: 'patient',
  line: (state, { patientId }) => ({
    text: `Angaben zu ${recordLabel(state, patientId)} geändert.`,
  }),
  evolve: (state, { patientId, details }, fact) =>
    note(state, patientId, { ...fact, kind: 'described', details }),
});

export const patientDescribedAtLength = defineEvent({
  type: 'patient-described/2',
  data: z.object({ patientId: id, details: detailsSchema }),
  disclosure: withoutPerson,
  strikable: true,
  routine: { one: 'Patientenangabe', many: 'Patientenangaben' },
  kind: 'patient',
  line: (state, { patientId }) => ({
    text: `Angaben zu ${recordLabel(state, patientId)} vermerkt.`,
  }),
  evolve: (state, { patientId, details }, fact) =>
    note(state, patientId, { ...fact, kind: 'described', details }),
});

export const patientIdentified = defineEvent({
  type: 'patient-identified/1',
  data: z.object({ patientId: id }),
  disclosure: 'whole',
  strikable: true,
  routine: { one: 'Patientenangabe', many: 'Patientenangaben' },
  kind: 'patient',
  line: (state, { patientId }) => ({
    text: `Personalien zu ${recordLabel(state, patientId)} geändert.`,
  }),
  evolve: (state, { patientId }, fact) => note(state, patientId, { ...fact, kind: 'identified' }),
});

export const cardReplaced = defineEvent({
  type: 'card-replaced/1',
  data: z.object({ patientId: id, card: cardSchema }),
  disclosure: 'whole',
  strikable: true,
  kind: 'patient',
  line: (state, { patientId, card }) => ({
    text: `${recordLabel(state, patientId)} erhält die Karte ${card}.`,
  }),
  evolve: (state, { patientId, card }, fact) =>
    note(state, patientId, { ...fact, kind: 'carded', card }),
});

export const recordsJoined = defineEvent({
  type: 'patient-records-joined/1',
  data: z.object({ patientId: id, intoId: id }),
  disclosure: 'whole',
  strikable: true,
  kind: 'patient',
  line: (state, { patientId, intoId }) => ({
    text: `${recordLabel(state, patientId)} ist dieselbe Person wie ${recordLabel(state, intoId)}; zusammengeführt.`,
  }),
  evolve: (state, { patientId, intoId }, fact) =>
    note(state, patientId, { ...fact, kind: 'joined', intoId }),
});

export const bedReserved = defineEvent({
  type: 'bed-reserved/1',
  data: z.object({
    patientId: id,
    reservation: z.object({ hospitalId: id, category: bedCategorySchema }).nullable(),
  }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Vormerkung', many: 'Vormerkungen' },
  kind: 'transport',
  line: (state, { patientId, reservation }) =>
    reservedLine(state, patientId, reservation && { ...reservation, bed: reservation.category }),
  evolve: (state, { patientId, reservation }, fact) =>
    note(state, patientId, {
      ...fact,
      kind: 'reserved',
      reservation: reservation && { ...reservation, bed: reservation.category },
    }),
});

/** For BLAU, or of a higher category than the patient's. */
export const otherBedReserved = defineEvent({
  type: 'bed-reserved/2',
  data: z.object({
    patientId: id,
    reservation: z.object({
      hospitalId: id,
      category: transportCategorySchema,
      bed: bedCategorySchema,
    }),
  }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Vormerkung', many: 'Vormerkungen' },
  kind: 'transport',
  line: (state, { patientId, reservation }) => reservedLine(state, patientId, reservation),
  evolve: (state, { patientId, reservation }, fact) =>
    note(state, patientId, { ...fact, kind: 'reserved', reservation }),
});

function reservedLine(
  state: IncidentState,
  patientId: string,
  reservation: Reservation | null,
): Wording {
  const card = recordLabel(state, patientId);
  if (!reservation) return { text: `Vorgemerktes Bett von ${card} freigegeben.` };
  const { hospitalId, category, bed } = reservation;
  const who = category === bed ? card : `${card} (${COUNT_LABELS[category]})`;
  return {
    text: `Bett ${COUNT_LABELS[bed]} in ${hospitalName(state, hospitalId)} für ${who} vorgemerkt.`,
  };
}

export const patientReleased = defineEvent({
  type: 'patient-released/1',
  data: z.object({ patientId: id, how: z.enum(RELEASES), to: optionalName }),
  disclosure: (data) => ({ ...data, to: '' }),
  strikable: true,
  kind: 'patient',
  line: (state, { patientId, how }) => ({
    text: `${recordLabel(state, patientId)} ${RELEASE_LABELS[how]}.`,
  }),
  evolve: (state, { patientId, how, to }, fact) =>
    note(state, patientId, { ...fact, kind: 'released', how, to }),
});

function note(state: IncidentState, patientId: string, fact: PatientFact): void {
  if (state.patientRecords.has(patientId)) fileFact(state.patientRecords, patientId, fact);
}
