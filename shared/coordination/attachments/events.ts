import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { attachmentSchema, describeSize, FILE_ATTACHED } from './attachment';

export const fileAttached = defineEvent({
  type: FILE_ATTACHED,
  data: attachmentSchema,
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (_state, { name, size, use }) => ({
    kind: 'note',
    text: `${use === 'annex' ? 'Anlage' : 'Bild'} „${name}“ (${describeSize(size)}) beigefügt.`,
  }),
  evolve: (state, data, fact) => insertFact(state.attachments, { ...fact, ...data }),
});
