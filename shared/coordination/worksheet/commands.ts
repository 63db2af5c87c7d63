import { POSITIONS } from '../../base/positions';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/define-command';
import { worksheetChanged } from './events';
import { worksheetOf, worksheetSchema } from './worksheet';

export const changeWorksheet = defineCommand({
  type: 'change-worksheet',
  input: worksheetSchema,
  givenBy: POSITIONS,
  decide: (state, input) => ({
    events: [worksheetChanged.with(realChanges(worksheetSchema, worksheetOf(state), input))],
  }),
});
