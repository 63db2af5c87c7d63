import { z } from 'zod';
import { optionalText, text } from '../../base/fields';
import { sentences } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { stepKey } from './tick';

const WORDS = { done: 'erledigt', skipped: 'entfällt', reopened: 'wieder offen' } as const;

export const stepTicked = defineEvent({
  type: 'step-ticked/1',
  data: z.object({
    scope: text,
    list: text,
    text,
    outcome: z.enum(['done', 'skipped', 'reopened']),
    note: optionalText,
  }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Punkt einer Checkliste', many: 'Punkte von Checklisten' },
  line: (_state, { list, text, outcome, note }) => ({
    kind: 'note',
    text: sentences([`Checkliste ${list}, ${WORDS[outcome]}: ${text}`, note && `Vermerk: ${note}`]),
  }),
  evolve: (state, data, fact) => fileFact(state.ticks, stepKey(data), { ...fact, ...data }),
});
