import { z } from 'zod';
import { count, id, optionalName } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { recordLabel } from '../patients/record';
import { FORMALITIES, FORMALITY_LABELS } from './formality';

export const formalityDone = defineEvent({
  type: 'death-formality-done/1',
  data: z.object({
    formality: z.enum(FORMALITIES),
    patientId: id.nullable(),
    count,
    by: optionalName,
    policeConsulted: z.boolean(),
  }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line(state, { formality, patientId, count, by, policeConsulted }) {
    const who =
      patientId === null
        ? `Verstorbene ohne Karte, bisher ${count}`
        : recordLabel(state, patientId);
    const what = joined([FORMALITY_LABELS[formality], by], ' durch ');
    return {
      kind: 'patient',
      text: `${who}: ${joined([what, policeConsulted && 'nach Rücksprache mit der Polizei'])}.`,
    };
  },
  evolve: (state, { formality, patientId, count, by }, fact) =>
    insertFact(state.formalities, { ...fact, formality, patientId, count, by }),
});
