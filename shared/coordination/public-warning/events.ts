import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { ANNOUNCEMENT_LABELS, announcementSchema } from './announcement';

export const announcementIssued = defineEvent({
  type: 'announcement-issued/1',
  data: announcementSchema,
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (_state, { kind, text }) => ({
    kind: 'decision',
    text: `${ANNOUNCEMENT_LABELS[kind]} für die Bevölkerung: ${text}`,
  }),
  evolve: (state, data, fact) => insertFact(state.announcements, { ...fact, ...data }),
});
