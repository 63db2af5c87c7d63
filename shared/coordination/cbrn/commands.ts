import { z } from 'zod';
import { text } from '../../base/fields';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/define-command';
import { cbrnFacts, cbrnFactsSchema } from './cbrn';
import { cbrnChanged, hospitalsWarned } from './events';

export const changeCbrn = defineCommand({
  type: 'change-cbrn',
  input: cbrnFactsSchema.partial(),
  givenBy: ['command'],
  decide: (state, input) => ({
    events: [cbrnChanged.with(realChanges(cbrnFactsSchema.partial(), cbrnFacts(state), input))],
  }),
});

export const warnHospitals = defineCommand({
  type: 'warn-hospitals',
  input: z.strictObject({ text }),
  givenBy: ['command'],
  decide: (_state, input) => ({ events: [hospitalsWarned.with(input)] }),
});
