import { z } from 'zod';
import { optionalText } from '../../base/fields';
import type { IncidentState } from '../../engine/state';
import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { insertFact, type Fact } from '../../record/facts';
import type { LineContent } from '../../record/line';
import { hazardKey, WORKSHEET_LABELS, worksheetSchema } from './worksheet';

type Changes = z.output<typeof worksheetSchema>;

const A_CHANGE = {
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line: (_state: IncidentState, changes: Changes): LineContent => ({
    kind: 'note',
    text: `Arbeitsblatt: ${describeChanges(WORKSHEET_LABELS, changes)}`,
  }),
  evolve: (state: IncidentState, changes: Changes, fact: Fact): void =>
    insertFact(state.worksheetChanges, { ...fact, changes }),
} as const;

const ONLY_IN_V2 = ['fire', 'biological', 'breakthrough'].map(hazardKey);

export const worksheetChanged = defineEvent({
  type: 'worksheet-changed/1',
  data: z.partialRecord(
    z.enum(Object.keys(WORKSHEET_LABELS).filter((key) => !ONLY_IN_V2.includes(key))),
    optionalText,
  ),
  ...A_CHANGE,
});

export const worksheetChangedV2 = defineEvent({
  type: 'worksheet-changed/2',
  data: worksheetSchema,
  ...A_CHANGE,
});
