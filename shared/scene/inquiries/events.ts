import { z } from 'zod';
import { id } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import { fileFact } from '../../record/facts';
import { recordLabel } from '../patients/record';
import { inquiryNumber, OUTCOMES } from './inquiry';

// Who is sought and who asks are each an event's identity, so both are sealed and erased like a patient's.

const ROUTINE = { one: 'Eintrag zur Personenauskunft', many: 'Einträge zur Personenauskunft' };

const titleOf = (state: IncidentState, inquiryId: string): string =>
  joined(['Suchanfrage', inquiryNumber(state, inquiryId)], ' ');

/** With `inquiryId` it restates who is sought. */
export const personSought = defineEvent({
  type: 'person-sought/1',
  data: z.object({ inquiryId: id.optional() }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  line: (state, { inquiryId }) => ({
    kind: 'note',
    text:
      inquiryId === undefined
        ? 'Suchanfrage aufgenommen.'
        : `${titleOf(state, inquiryId)}: Angaben zur gesuchten Person geändert.`,
  }),
  evolve: (state, { inquiryId }, fact) => fileFact(state.soughtEntries, inquiryId ?? fact.id, fact),
});

/** The identity's address says how to reach them. */
export const inquirerNoted = defineEvent({
  type: 'inquirer-noted/1',
  data: z.object({ inquiryId: id }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  line: (state, { inquiryId }) => ({
    kind: 'note',
    text: `${titleOf(state, inquiryId)}: vermerkt, wer fragt.`,
  }),
  evolve: (state, { inquiryId }, fact) => fileFact(state.inquirerEntries, inquiryId, fact),
});

export const inquiryAnswered = defineEvent({
  type: 'inquiry-answered/1',
  data: z.object({ inquiryId: id, outcome: z.enum(OUTCOMES), personId: id.nullable() }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  line(state, { inquiryId, outcome, personId }) {
    const card =
      personId === null
        ? ''
        : (state.evacueeEntries.get(personId)?.at(-1)?.card ?? recordLabel(state, personId));
    const result = {
      found: `gefunden, ${card}`,
      'ruled-out': `${card} ist nicht die gesuchte Person`,
      closed: 'anders erledigt',
    }[outcome];
    return { kind: 'note', text: `${titleOf(state, inquiryId)}: ${result}.` };
  },
  evolve: (state, { inquiryId, outcome, personId }, fact) =>
    fileFact(state.findings, inquiryId, { ...fact, outcome, personId }),
});
