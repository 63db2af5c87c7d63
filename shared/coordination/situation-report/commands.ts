import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { situationReportSent } from './events';
import { situationReportSchema } from './melden';

export const sendSituationReport = defineCommand({
  type: 'send-situation-report',
  input: situationReportSchema,
  givenBy: ['command', 'radio'],
  decide(_state, input) {
    if (input.parts.situation === '') throw new Refusal('Bitte die Lage angeben.', 'situation');
    return { events: [situationReportSent.with(input)] };
  },
});
