import { POSITIONS } from '../../base/positions';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/define-command';
import { worksheetChanged, worksheetChangedV2 } from './events';
import { worksheetOf, worksheetSchema } from './worksheet';

export const changeWorksheet = defineCommand({
  type: 'change-worksheet',
  input: worksheetSchema,
  givenBy: POSITIONS,
  decide(state, input) {
    const changes = realChanges(worksheetSchema, worksheetOf(state), input);
    const fitsV1 = worksheetChanged.data.safeParse(changes).success;
    return { events: [(fitsV1 ? worksheetChanged : worksheetChangedV2).with(changes)] };
  },
});
