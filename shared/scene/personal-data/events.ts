import { z } from 'zod';
import { defineEvent } from '../../record/define-event';

/** The writer deletes the identities in the commit that records this event. */
export const personalDataErased = defineEvent({
  type: 'personal-data-erased/1',
  data: z.object({}),
  disclosure: 'whole',
  line: () => ({ kind: 'decision', text: 'Namen, Geburtsdaten und Anschriften gelöscht.' }),
  evolve(state, _data, { at }) {
    state.identities.clear();
    state.erasedAt = at;
  },
});
