import { joined } from '../../base/text/phrases';
import { COUNT_LABELS } from '../../base/triage/categories';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { sectionName } from '../sections/section';
import { TALLY_CATEGORIES, tallyMarkSchema } from './tally';

export const tallyMarked = defineEvent({
  type: 'tally-marked/1',
  data: tallyMarkSchema,
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Vorsichtung', many: 'Vorsichtungen' },
  line(state, mark) {
    const strokes = TALLY_CATEGORIES.map(
      (category) =>
        mark[category] !== 0 &&
        `${mark[category] > 0 ? '+' : '−'}${Math.abs(mark[category])} ${COUNT_LABELS[category]}`,
    );
    const text = `Vorsichtung ${sectionName(state, mark.sectionId)}: ${joined(strokes) || 'begonnen'}.`;
    return { kind: 'patient', from: mark.team, text };
  },
  evolve: (state, mark, fact) => insertFact(state.tallyMarks, { ...fact, ...mark }),
});
