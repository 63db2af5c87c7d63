import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact } from '../../record/facts';
import { REACH_LABELS, reachSchema, unitName } from './communications';

export const reachChanged = defineEvent({
  type: 'comms-reach-changed/1',
  data: z.object({ unitId: id, changes: reachSchema.partial() }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (state, { unitId, changes }) => ({
    kind: 'note',
    text: `Erreichbarkeit ${unitName(state, unitId)}: ${describeChanges(REACH_LABELS, changes)}`,
  }),
  evolve: (state, { unitId, changes }, fact) =>
    fileFact(state.reachChanges, unitId, { ...fact, changes }),
});

export const tmoBlockSet = defineEvent({
  type: 'comms-tmo-block-set/1',
  data: z.object({ first: optionalName }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { first }) => ({
    kind: 'decision',
    text: first ? `Funk im TMO-Block ab ${first}.` : 'Funk wieder auf den Rufgruppen des Plans.',
  }),
  evolve: (state, { first }, fact) => insertFact(state.tmoBlocks, { ...fact, first }),
});
