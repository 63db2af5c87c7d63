import { z } from 'zod';
import { Refusal } from '../../base/refusal';
import { defineCommand, WINDOW_ONLY } from '../../record/define-command';
import { closure } from '../incident/incident';
import { personalDataErased } from './events';

export const erasePersonalData = defineCommand({
  type: 'erase-personal-data',
  input: z.strictObject({}),
  givenBy: WINDOW_ONLY,
  decide(state) {
    if (!closure(state))
      throw new Refusal('Löschen lässt sich erst nach dem Abschluss des Einsatzes.');
    return { events: [personalDataErased.with({})] };
  },
});
