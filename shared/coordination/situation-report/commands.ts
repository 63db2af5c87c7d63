import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/definitions';
import { situationReportSent } from './events';
import { situationReportSchema } from './melden';

export const sendSituationReport = defineCommand({
  type: 'send-situation-report',
  input: situationReportSchema,
  decide(_state, input) {
    if (input.parts.situation === '') throw new Refusal('Bitte die Lage angeben.', 'situation');
    return { events: [situationReportSent.with(input)] };
  },
});
