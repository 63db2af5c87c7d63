import { z } from 'zod';
import { text } from '../../base/fields';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/define-command';
import { cbrnFacts, cbrnFactsSchema } from './cbrn';
import { cbrnChanged, cbrnChangedV2, hospitalsWarned } from './events';

export const changeCbrn = defineCommand({
  type: 'change-cbrn',
  input: cbrnFactsSchema.partial(),
  givenBy: ['command'],
  decide(state, input) {
    const changes = realChanges(cbrnFactsSchema.partial(), cbrnFacts(state), input);
    const event = cbrnChanged.data.safeParse(changes).success ? cbrnChanged : cbrnChangedV2;
    return { events: [event.with(changes)] };
  },
});

export const warnHospitals = defineCommand({
  type: 'warn-hospitals',
  input: z.strictObject({ text }),
  givenBy: ['command'],
  decide: (_state, input) => ({ events: [hospitalsWarned.with(input)] }),
});
