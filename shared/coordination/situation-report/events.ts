import { defineEvent } from '../../record/define-event';
import { OWN_STATION } from '../../scene/logbook/stations';
import { MELDEN_LABELS, MELDEN_PARTS, situationReportSchema } from './melden';

export const situationReportSent = defineEvent({
  type: 'situation-report-sent/1',
  data: situationReportSchema,
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (_state, { to, channel, parts }) => ({
    kind: 'situation-report',
    from: OWN_STATION,
    to,
    channel,
    text: MELDEN_PARTS.map((part) => `${MELDEN_LABELS[part]}: ${parts[part] || '–'}`).join('\n'),
  }),
});
