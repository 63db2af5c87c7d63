import { z } from 'zod';
import { text } from '../../base/fields';
import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { DISPATCH_CENTRE, OWN_STATION } from '../../scene/logbook/stations';
import { CBRN_LABELS, cbrnFactsSchema } from './cbrn';
import { describeLabels } from './hazard-labels';
import { DIGITS_ON_PLATE } from './hazard-number';

/** Holds neither labels nor a code of class 1. */
export const cbrnChanged = defineEvent({
  type: 'cbrn-changed/1',
  data: cbrnFactsSchema
    .omit({ labels: true })
    .extend({
      hazardNumber: cbrnFactsSchema.shape.hazardNumber.refine(
        (number) => number === '' || DIGITS_ON_PLATE.test(number),
      ),
    })
    .partial(),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, changes) => ({
    kind: 'occurrence',
    text: `CBRN/E – ${describeChanges(CBRN_LABELS, changes)}`,
  }),
  evolve: (state, changes, fact) => insertFact(state.cbrnChanges, { ...fact, changes }),
});

export const cbrnChangedV2 = defineEvent({
  type: 'cbrn-changed/2',
  data: cbrnFactsSchema.partial(),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line(_state, changes) {
    const labels = changes.labels && describeLabels(changes.labels);
    return {
      kind: 'occurrence',
      text: `CBRN/E – ${describeChanges(CBRN_LABELS, { ...changes, labels })}`,
    };
  },
  evolve: (state, changes, fact) => insertFact(state.cbrnChanges, { ...fact, changes }),
});

export const hospitalsWarned = defineEvent({
  type: 'cbrn-hospitals-warned/1',
  data: z.object({ text }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { text }) => ({ kind: 'message', from: OWN_STATION, to: DISPATCH_CENTRE, text }),
  evolve: (state, data, fact) => insertFact(state.hospitalWarnings, { ...fact, ...data }),
});
