import { id } from '../../base/fields';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { sectionName } from '../sections/section';
import { describeStrength } from '../vehicles/strength';
import { describeStaff, staffSchema, strengthReportSchema } from './staff';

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

export const strengthReported = defineEvent({
  type: 'strength-reported/1',
  data: strengthReportSchema,
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Kräftemeldung', many: 'Kräftemeldungen' },
  line: (state, { sectionId, strength }) => ({
    kind: 'message',
    from: sectionName(state, sectionId),
    text: `Stärke ${sectionName(state, sectionId)}: ${strength ? describeStrength(strength) : 'wie die Besatzungen der Fahrzeuge dort'}.`,
  }),
  evolve: (state, { sectionId, strength }, fact) =>
    fileFact(state.strengthReports, sectionId, { ...fact, strength }),
});
