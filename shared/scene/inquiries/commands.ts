import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { identitySchema, type Identity } from '../../record/identity';
import { NOBODY } from '../personal-data/identity';
import { inquirerNoted, inquiryAnswered, personSought } from './events';
import { requireInquiry } from './inquiries';
import { OUTCOMES } from './inquiry';
import { personById } from './people';

const differ = (a: Identity, b: Identity): boolean =>
  a.name !== b.name || a.birthDate !== b.birthDate || a.address !== b.address;

/** With `inquiryId` it restates an inquiry. */
export const noteInquiry = defineCommand({
  type: 'note-inquiry',
  input: z.strictObject({
    inquiryId: id.optional(),
    /** Who is sought. */
    identity: identitySchema,
    inquirer: optionalName.default(''),
    /** How the inquirer is reached. */
    contact: optionalName.default(''),
  }),
  givenBy: ['command', 'documentation'],
  decide(state, { inquiryId, identity, inquirer, contact }, { eventId }) {
    if (!/\p{L}/u.test(identity.name))
      throw new Refusal('Bitte den Namen der gesuchten Person eingeben.', 'name');
    const before = inquiryId === undefined ? undefined : requireInquiry(state, inquiryId);
    const asker = { name: inquirer, birthDate: '', address: contact };
    const events = [
      differ(identity, before?.sought ?? NOBODY) && {
        ...personSought.with(before ? { inquiryId } : {}),
        identity,
      },
      differ(asker, before?.inquirer ?? NOBODY) && {
        ...inquirerNoted.with({ inquiryId: inquiryId ?? eventId(0) }),
        identity: asker,
      },
    ].filter((event) => event !== false);
    if (events.length === 0) throw new Refusal('Es wurde nichts geändert.');
    return { events };
  },
});

/** `closed` names nobody: the person has turned up elsewhere, or the inquiry was handed on. */
export const answerInquiry = defineCommand({
  type: 'answer-inquiry',
  input: z.strictObject({ inquiryId: id, outcome: z.enum(OUTCOMES), personId: id.optional() }),
  givenBy: ['command', 'documentation'],
  decide(state, { inquiryId, outcome, personId = '' }) {
    const { answer, number } = requireInquiry(state, inquiryId);
    if (answer) throw new Refusal(`Die Suchanfrage ${number} ist schon erledigt.`);
    const person = outcome === 'closed' ? null : personById(state, personId);
    if (person === undefined) throw new Refusal('Diese Person ist nicht erfasst.', 'card');
    return { events: [inquiryAnswered.with({ inquiryId, outcome, personId: person?.id ?? null })] };
  },
});
