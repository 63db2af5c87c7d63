import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { WORKSHEET_LABELS, worksheetSchema } from './worksheet';

export const worksheetChanged = defineEvent({
  type: 'worksheet-changed/1',
  data: worksheetSchema,
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (_state, changes) => ({
    kind: 'note',
    text: `Arbeitsblatt: ${describeChanges(WORKSHEET_LABELS, changes)}`,
  }),
  evolve: (state, changes, fact) => insertFact(state.worksheetChanges, { ...fact, changes }),
});
