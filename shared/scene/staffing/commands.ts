import { defineCommand } from '../../record/definitions';
import { requireSection } from '../sections/section';
import { staffReported } from './events';
import { staffReportSchema } from './staff';

export const reportStaff = defineCommand({
  type: 'report-staff',
  input: staffReportSchema,
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [staffReported.with(input)] };
  },
});
