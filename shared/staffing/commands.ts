import { defineCommand } from '../record/definitions';
import { id } from '../record/fields';
import { requireSection } from '../sections/section';
import { staffReported } from './events';
import { staffSchema } from './staff';

export const reportStaff = defineCommand({
  type: 'report-staff',
  input: staffSchema.extend({ sectionId: id }),
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [staffReported.with(input)] };
  },
});
