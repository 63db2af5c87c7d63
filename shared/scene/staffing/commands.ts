import { defineCommand } from '../../record/define-command';
import { ownSection } from '../sections/rights';
import { requireSection } from '../sections/section';
import { staffReported, strengthReported } from './events';
import { staffReportSchema, strengthReportSchema } from './staff';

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

export const reportStrength = defineCommand({
  type: 'report-strength',
  input: strengthReportSchema,
  givenBy: ['command', 'radio', 'section'],
  permits: ownSection,
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [strengthReported.with(input)] };
  },
});
