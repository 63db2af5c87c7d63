import { z } from 'zod';
import { id, optionalName, positiveCount } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { defineCommand, warnIf } from '../../record/define-command';
import { patientTriaged } from '../patients/events';
import { requirePatient, type Patient } from '../patients/patients';
import { countedDead, isDone } from './deaths';
import { formalityDone } from './events';
import { FORMALITIES, FORMALITY_LABELS, type Formality } from './formality';

function requireOpen(state: IncidentState, patient: Patient, formality: Formality): void {
  if (patient.triage.category !== 'dead')
    throw new Refusal(`${patient.label} ist nicht als SCHWARZ erfasst.`, 'formality');
  if (isDone(state, patient, formality)) {
    throw new Refusal(
      `Für ${patient.label} ist schon vermerkt: ${FORMALITY_LABELS[formality]}.`,
      'formality',
    );
  }
}

function requireCounted(state: IncidentState, count: number | undefined): number {
  const { total } = countedDead(state);
  if (total === 0) throw new Refusal('Es sind keine Verstorbenen ohne Karte gemeldet.', 'count');
  if (count !== undefined && count > total)
    throw new Refusal(`Ohne Karte sind nur ${total} gemeldet.`, 'count');
  return count ?? total;
}

export const noteFormality = defineCommand({
  type: 'note-death-formality',
  input: z.strictObject({
    formality: z.enum(FORMALITIES),
    /** Left out, it is about the dead without a card. */
    patientId: id.optional(),
    /** For how many of those it has been done so far. Left out, for all who are reported. */
    count: positiveCount.optional(),
    by: optionalName.default(''),
    policeConsulted: z.boolean().default(false),
  }),
  givenBy: ['command', 'documentation'],
  decide(state, { formality, by, ...input }) {
    const patient = input.patientId === undefined ? null : requirePatient(state, input.patientId);
    if (patient) requireOpen(state, patient, formality);
    const count = patient ? 1 : requireCounted(state, input.count);
    const clears = formality === 'cleared';
    const policeConsulted = clears && input.policeConsulted;
    const certified = patient
      ? isDone(state, patient, 'certified')
      : countedDead(state).certified >= count;
    // Only a physician finds or certifies a death, which makes the card's triage a physician's.
    const triages =
      patient && !clears && !patient.triage.physician
        ? [{ patientId: patient.id, triage: { ...patient.triage, physician: true } }]
        : [];
    return {
      events: [
        ...triages.map((triage) => patientTriaged.with(triage)),
        formalityDone.with({
          formality,
          patientId: patient?.id ?? null,
          count,
          by,
          policeConsulted,
        }),
      ],
      warnings: [
        ...warnIf(
          clears && !certified,
          'not-certified',
          'Die vorläufige Todesbescheinigung ist nicht vermerkt.',
        ),
        ...warnIf(
          clears && !policeConsulted,
          'police-not-consulted',
          'Verstorbene werden erst nach Rücksprache mit der Polizei freigegeben.',
        ),
      ],
    };
  },
});
