import { z } from 'zod';
import { count, id } from '../../base/fields';
import { defineCommand } from '../../record/define-command';
import { ownSection } from '../sections/rights';
import { requireSection } from '../sections/section';
import { retriageIntervalSet, sectionRetriaged } from './events';

const INTERVAL = 'Bitte 5 bis 240 Minuten, oder 0 für keine Erinnerung.';

/** Everyone who is in the section has been seen again. What changed is a count or a card's triage. */
export const reportRetriage = defineCommand({
  type: 'report-retriage',
  input: z.strictObject({ sectionId: id }),
  givenBy: ['command', 'radio', 'documentation', 'section'],
  permits: ownSection,
  decide(state, input) {
    requireSection(state, input.sectionId);
    return { events: [sectionRetriaged.with(input)] };
  },
});

export const setRetriageInterval = defineCommand({
  type: 'set-retriage-interval',
  input: z.strictObject({
    minutes: count.max(240, INTERVAL).refine((minutes) => minutes === 0 || minutes >= 5, INTERVAL),
  }),
  givenBy: ['command'],
  decide: (_state, input) => ({ events: [retriageIntervalSet.with(input)] }),
});
