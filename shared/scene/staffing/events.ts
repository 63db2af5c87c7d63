import { id } from '../../base/fields';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { sectionName } from '../sections/section';
import { describeStaff, staffSchema } from './staff';

export const staffReported = defineEvent({
  type: 'staff-reported/1',
  data: staffSchema.extend({ sectionId: id }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Kräftemeldung', many: 'Kräftemeldungen' },
  line: (state, data) => ({
    kind: 'message',
    from: sectionName(state, data.sectionId),
    text: `Kräfte ${sectionName(state, data.sectionId)}: ${describeStaff(data) || 'keine'}.`,
  }),
  evolve: (state, { sectionId, ...staff }, fact) =>
    fileFact(state.staffReports, sectionId, { ...fact, ...staff }),
});
