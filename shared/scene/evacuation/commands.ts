import { id } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { identitySchema } from '../../record/identity';
import { cardKey } from '../patients/card';
import { evacueeDataSchema, evacuees, journeySchema, requireEvacuee } from './evacuee';
import { evacueeListed, evacueeMoved } from './events';

/** With `evacueeId` it restates someone who is on the list. */
export const listEvacuee = defineCommand({
  type: 'list-evacuee',
  input: evacueeDataSchema.extend({
    evacueeId: id.optional(),
    identity: identitySchema.prefault({}),
  }),
  givenBy: ['command', 'documentation'],
  decide(state, { identity, ...data }) {
    if (data.evacueeId !== undefined) requireEvacuee(state, data.evacueeId);
    if (
      evacuees(state).some(
        ({ id, card }) => id !== data.evacueeId && cardKey(card) === cardKey(data.card),
      )
    ) {
      throw new Refusal(`Die Nummer ${data.card} ist schon vergeben.`, 'card');
    }
    return { events: [{ ...evacueeListed.with(data), identity }] };
  },
});

export const moveEvacuee = defineCommand({
  type: 'move-evacuee',
  input: journeySchema.extend({ evacueeId: id }),
  givenBy: ['command', 'documentation'],
  decide(state, input) {
    const { card, out, back } = requireEvacuee(state, input.evacueeId);
    if (input.direction === 'out' && input.destination === '')
      throw new Refusal('Bitte das Ziel angeben.', 'destination');
    if (input.direction === 'back' && (!out || back))
      throw new Refusal(`${card} ist nicht außer Haus.`);
    return { events: [evacueeMoved.with(input)] };
  },
});
