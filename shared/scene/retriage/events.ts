import { z } from 'zod';
import { count, id } from '../../base/fields';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact } from '../../record/facts';
import { sectionName } from '../sections/section';

export const sectionRetriaged = defineEvent({
  type: 'section-retriaged/1',
  data: z.object({ sectionId: id }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Nachsichtung', many: 'Nachsichtungen' },
  line: (state, { sectionId }) => ({
    kind: 'message',
    from: sectionName(state, sectionId),
    text: `${sectionName(state, sectionId)}: alle Patienten nachgesichtet.`,
  }),
  evolve: (state, { sectionId }, fact) => fileFact(state.triageRounds, sectionId, fact),
});

export const retriageIntervalSet = defineEvent({
  type: 'retriage-interval-set/1',
  data: z.object({ minutes: count }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { minutes }) => ({
    kind: 'decision',
    text:
      minutes === 0
        ? 'LNA: keine Erinnerung an die Nachsichtung.'
        : `LNA: Nachsichtung alle ${minutes} Minuten.`,
  }),
  evolve: (state, { minutes }, fact) => insertFact(state.retriageIntervals, { ...fact, minutes }),
});
