import { z } from 'zod';
import { id, text } from '../../base/fields';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { rulingSchema } from './rulings';

export const doubtAnswered = defineEvent({
  type: 'doubt-answered/1',
  data: z.object({
    key: text,
    sectionId: id,
    /** As they stood on the screen. */
    question: text,
    answer: text,
    rulings: z.array(rulingSchema),
  }),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { question, answer }) => ({
    kind: 'decision',
    text: `Rückfrage: ${question} Antwort: ${answer}.`,
  }),
  evolve: (state, { key, sectionId, rulings }, fact) =>
    insertFact(state.answers, { ...fact, key, sectionId, rulings }),
});
