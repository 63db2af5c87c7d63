import { z } from 'zod';
import { text } from '../../base/fields';
import { TWINS_JOINED, twinsSchema } from '../../record/amendments';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { callSignKey } from '../../scene/vehicles/call-sign';

/** Earlier releases kept a call sign's leading zeros in the key. */
const presentKey = (key: string): string => key.replace(/(?<=^vehicle\/).*/, callSignKey);

export const conflictAccepted = defineEvent({
  type: 'conflict-accepted/1',
  data: z.object({ key: text, wording: text }),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { wording }) => ({ kind: 'decision', text: `Konflikt geklärt – ${wording}.` }),
  evolve: (state, { key }, fact) => fileFact(state.acceptedConflicts, presentKey(key), fact),
});

/** It works backwards: see `amendmentsOf`. */
export const twinsJoined = defineEvent({
  type: TWINS_JOINED,
  data: twinsSchema,
  disclosure: 'whole',
  namesLines: true,
  line(state, { keptId, droppedId }) {
    const [kept = '', dropped = ''] = [keptId, droppedId].map(
      (id) => state.linesById.get(id)?.number,
    );
    return { kind: 'decision', text: `${dropped} meint dasselbe wie ${kept}; zusammengeführt.` };
  },
});
