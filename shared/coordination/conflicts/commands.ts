import { z } from 'zod';
import { text } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { openConflicts } from './conflicts';
import { conflictAccepted } from './events';

export const acceptConflict = defineCommand({
  type: 'accept-conflict',
  input: z.strictObject({ key: text }),
  givenBy: ['command', 'documentation', 'transport'],
  decide(state, { key }) {
    const conflict = openConflicts(state).find((open) => open.key === key);
    if (!conflict) throw new Refusal('Das ist schon geklärt.');
    if (!conflict.acceptable) throw new Refusal('Dieser Konflikt braucht eine Entscheidung.');
    return {
      events: [
        conflictAccepted.with({ key, wording: `${conflict.title}: ${conflict.acceptable}` }),
      ],
    };
  },
});

export { joinTwins } from './twins';
