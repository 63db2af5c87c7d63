import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/definitions';
import { worksheetChanged } from './events';
import { worksheetOf, worksheetSchema } from './worksheet';

export const changeWorksheet = defineCommand({
  type: 'change-worksheet',
  input: worksheetSchema,
  decide: (state, input) => ({
    events: [worksheetChanged.with(realChanges(worksheetSchema, worksheetOf(state), input))],
  }),
});
