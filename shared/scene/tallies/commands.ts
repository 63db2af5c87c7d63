import { Refusal } from '../../base/refusal';
import { COUNT_LABELS } from '../../base/triage/categories';
import { defineCommand } from '../../record/define-command';
import { requireSection } from '../sections/section';
import { tallyMarked } from './events';
import { tallies, TALLY_CATEGORIES, tallyKey, tallyMarkSchema } from './tally';

export const markTally = defineCommand({
  type: 'mark-tally',
  input: tallyMarkSchema,
  givenBy: ['command', 'radio'],
  decide(state, mark) {
    requireSection(state, mark.sectionId);
    const soFar = tallies(state).find(({ key }) => key === tallyKey(mark))?.counts;
    const short = TALLY_CATEGORIES.find(
      (category) => (soFar?.[category] ?? 0) + mark[category] < 0,
    );
    if (short)
      throw new Refusal(`So viele Striche ${COUNT_LABELS[short]} hat das Team nicht.`, short);
    return { events: [tallyMarked.with(mark)] };
  },
});
