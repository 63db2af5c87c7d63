import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { arrangementsSchema } from './arrangements';
import { arrangementsChanged } from './events';

export const arrange = defineCommand({
  type: 'arrange',
  input: arrangementsSchema.partial(),
  givenBy: ['command'],
  decide(_state, changes) {
    if (Object.keys(changes).length === 0) throw new Refusal('Es wurde nichts festgelegt.');
    return { events: [arrangementsChanged.with(changes)] };
  },
});
