import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { defineCommand, type Decision } from '../../record/define-command';
import { identitySchema } from '../../record/identity';
import { mayActOn, ownSection } from '../sections/rights';
import { requireSection } from '../sections/section';
import { cardSchema, optionalCardSchema } from './card';
import { briefly, describing, isBrief } from './describing';
import {
  cardReplaced,
  patientIdentified,
  patientMoved,
  patientRegistered,
  patientReleased,
  patientTriaged,
  recordsJoined,
} from './events';
import { isOnScene, patientByCard, requirePatient, standingAt } from './patients';
import { detailsSchema, RELEASES, triageSchema } from './record';
import { ownPatient } from './rights';
import { leavingWarnings, releaseWarnings, triageWarnings } from './triage-warnings';
import { requireOnScene, whereabouts } from './whereabouts';

function refuseKnownCard(state: IncidentState, card: string, field: string): void {
  const known = patientByCard(state, card);
  if (known)
    throw new Refusal(
      `Die Karte ist schon erfasst: ${known.label}, ${whereabouts(state, known)}.`,
      field,
    );
}

const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

function withEdits<Fields extends object>(
  present: Fields,
  given: Fields,
  edited: readonly string[] | undefined,
): Fields {
  const edits = Object.entries(given).filter(([field]) => edited?.includes(field) ?? true);
  return { ...present, ...Object.fromEntries(edits) };
}

export const registerPatient = defineCommand({
  type: 'register-patient',
  input: z.strictObject({
    card: optionalCardSchema,
    sectionId: id,
    triage: triageSchema,
    details: detailsSchema.prefault({}),
    identity: identitySchema.prefault({}),
    /** Set by a seat whose first entry of this card is still undelivered: the fields that it adds. */
    amends: z.array(z.string()).optional(),
  }),
  givenBy: ['command', 'documentation', 'section'],
  permits: ownSection,
  decide(state, { identity, amends, ...data }, context): Decision {
    const { at } = context;
    const earlier = amends && patientByCard(state, data.card);
    if (earlier?.sectionId === data.sectionId) {
      const { triage, details } = data;
      return updatePatient.decide(
        state,
        { patientId: earlier.id, triage, details, identity, edited: amends },
        context,
      );
    }
    requireSection(state, data.sectionId);
    refuseKnownCard(state, data.card, 'card');
    const known = Object.values(identity).some(Boolean);
    return {
      events: [
        {
          ...patientRegistered.with({ ...data, details: briefly(data.details) }),
          ...(known && { identity }),
        },
        ...(isBrief(data.details) ? [] : [describing(context.eventId(0), data.details)]),
      ],
      warnings: triageWarnings(state, data.triage, at),
    };
  },
});

/** Records what is given and is news. A triage is news even where the category stays the same. */
export const updatePatient = defineCommand({
  type: 'update-patient',
  input: z.strictObject({
    patientId: id,
    triage: triageSchema.optional(),
    sectionId: id.optional(),
    newCard: cardSchema.optional(),
    details: detailsSchema.optional(),
    identity: identitySchema.optional(),
    /** Of details and identity, only these count, so that a stale form undoes nobody's entry. */
    edited: z.array(z.string()).optional(),
  }),
  givenBy: ['command', 'documentation', 'section'],
  permits: (state, { patientId, sectionId, ...changes }, sender) => {
    // A section may take in a patient from elsewhere, and change nothing else in that step.
    const takesIn =
      mayActOn(sender, sectionId) &&
      Object.values<unknown>(changes).every((change) => change === undefined);
    return takesIn || ownPatient(state, { patientId }, sender);
  },
  decide(state, { triage, sectionId, newCard, edited, ...input }, { at }) {
    const patient = requirePatient(state, input.patientId);
    const details = input.details && withEdits(patient.details, input.details, edited);
    const identity = input.identity && withEdits(patient.identity, input.identity, edited);
    const patientId = patient.id;
    const moves =
      sectionId !== undefined && sectionId !== standingAt(state, patient.history, at).sectionId;
    if (moves) {
      requireSection(state, sectionId);
      const left = patient.transport?.departure ?? patient.release;
      if (left && left.at <= at) requireOnScene(state, patient, 'section');
    }
    if (newCard !== undefined) refuseKnownCard(state, newCard, 'newCard');
    const events = [
      triage && patientTriaged.with({ patientId, triage }),
      moves && patientMoved.with({ patientId, sectionId }),
      newCard !== undefined && cardReplaced.with({ patientId, card: newCard }),
      details && differs(details, patient.details) && describing(patientId, details),
      identity &&
        differs(identity, patient.identity) && {
          ...patientIdentified.with({ patientId }),
          identity,
        },
    ].filter((event) => typeof event === 'object');
    if (events.length === 0) throw new Refusal('Es wurde nichts geändert.');
    return { events, warnings: triage ? triageWarnings(state, triage, at) : [] };
  },
});

export const joinRecords = defineCommand({
  type: 'join-patient-records',
  input: z.strictObject({ patientId: id, intoId: id }),
  givenBy: ['command', 'documentation'],
  decide(state, input) {
    const patient = requirePatient(state, input.patientId);
    const into = requirePatient(state, input.intoId);
    if (patient === into) throw new Refusal('Das ist bereits derselbe Datensatz.', 'other');
    if (!isOnScene(patient) && !isOnScene(into)) {
      throw new Refusal(
        'Für beide ist ein Abgang erfasst. Bitte zuerst einen davon streichen.',
        'other',
      );
    }
    return { events: [recordsJoined.with({ patientId: patient.id, intoId: into.id })] };
  },
});

/** Someone leaves other than to a hospital bed. */
export const releasePatient = defineCommand({
  type: 'release-patient',
  input: z.strictObject({ patientId: id, how: z.enum(RELEASES), to: optionalName.default('') }),
  givenBy: ['command', 'documentation', 'section'],
  permits: ownPatient,
  decide(state, input, { at }) {
    const patient = requirePatient(state, input.patientId);
    requireOnScene(state, patient);
    const { triage } = standingAt(state, patient.history, at);
    return {
      events: [patientReleased.with({ ...input, patientId: patient.id })],
      warnings: [...leavingWarnings(patient.label, triage), ...releaseWarnings(triage.category)],
    };
  },
});
