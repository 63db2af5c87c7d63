import { z } from 'zod';
import { text } from '../../base/fields';
import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import { DISPATCH_CENTRE, OWN_STATION } from '../../scene/logbook/stations';
import { CBRN_LABELS, cbrnFactsSchema } from './cbrn';

export const cbrnChanged = defineEvent({
  type: 'cbrn-changed/1',
  data: cbrnFactsSchema.partial(),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, changes) => ({
    kind: 'occurrence',
    text: `CBRN/E – ${describeChanges(CBRN_LABELS, changes)}`,
  }),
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
