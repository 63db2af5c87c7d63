import { defineCommand } from '../../record/define-command';
import { ownSection } from '../sections/rights';
import { requireSection } from '../sections/section';
import { staffReported } from './events';
import { staffReportSchema } from './staff';

export const reportStaff = defineCommand({
  type: 'report-staff',
  input: staffReportSchema,
  givenBy: ['command', 'radio', 'section'],
  permits: ownSection,
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [staffReported.with(input)] };
  },
});
