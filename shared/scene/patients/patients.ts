import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { byEntry, byOccurrence, enteredAs, standing, stands } from '../../record/facts';
import type { Identity } from '../../record/identity';
import { unsuperseded } from '../../record/origin';
import { changesIn, groups, named, sorted, table } from '../../record/table';
import { NOBODY } from '../personal-data/identity';
import { isLoadingArea, SCENE, sectionIdsWhere } from '../sections/section';
import { byDeparture, transportsBy, type Transport } from '../transports/departure';
import { cardKey } from './card';
import { disputedTriages, withUrgentHolding, type TriageFact } from './dispute';
import { changedJoins, recordsJoinedInto, rootOf } from './joins';
import {
  NO_DETAILS,
  ofKind,
  recordLabel,
  type PatientDetails,
  type PatientFact,
  type Reservation,
  type Triage,
} from './record';

export interface Standing {
  readonly sectionId: string;
  /** Whose allotted beds the patient uses: the section they came from, once in the Ladezone. */
  readonly quotaSectionId: string;
  readonly triage: Triage;
}

/** One person, from all the records that have been joined. */
export interface Patient extends Standing {
  readonly id: string;
  readonly label: string;
  /** Every card that the person has had. */
  readonly cards: readonly string[];
  readonly details: PatientDetails;
  readonly identity: Identity;
  /** The standing facts, by occurrence. */
  readonly history: readonly PatientFact[];
  readonly disputed: readonly TriageFact[];
  readonly since: number;
  /** Where their first registration stands in the record. */
  readonly entered: number;
  readonly transport: Transport | undefined;
  /** All that name them, of which `transport` is the first. More than one is a conflict. */
  readonly transports: readonly Transport[];
  readonly release: (PatientFact & { readonly kind: 'released' }) | undefined;
  /** A bed held for them. It lapses when they leave or their category changes. */
  readonly reservation: Reservation | undefined;
}

const UNTRIAGED: Triage = {
  category: null,
  priority: false,
  physician: false,
  contaminated: false,
};

/** An entry dated before the registration finds the person as they were first registered. */
export function firstStanding(history: readonly PatientFact[]): Standing {
  const sectionId = ofKind(history, 'registered')[0]?.sectionId ?? SCENE.id;
  const triage = ofKind(history, 'triaged')[0]?.triage ?? UNTRIAGED;
  return { sectionId, quotaSectionId: sectionId, triage };
}

export function afterFact(state: IncidentState, before: Standing, fact: PatientFact): Standing {
  if (fact.kind === 'triaged') return { ...before, triage: fact.triage };
  if (fact.kind !== 'moved' && fact.kind !== 'registered') return before;
  const { sectionId } = fact;
  const passing = isLoadingArea(state.sections.get(sectionId) ?? SCENE);
  return { ...before, sectionId, quotaSectionId: passing ? before.quotaSectionId : sectionId };
}

export function standingAt(
  state: IncidentState,
  history: readonly PatientFact[],
  asOf: number,
): Standing {
  return history
    .filter(({ at }) => at <= asOf)
    .reduce((before, fact) => afterFact(state, before, fact), firstStanding(history));
}

/** Merges records field by field: the first record's value wins, and the others fill its gaps. */
export function merged<Fields extends object>(blank: Fields, all: readonly Fields[]): Fields {
  const isKnown = ([, value]: [string, unknown]): boolean =>
    value !== null && value !== '' && !(Array.isArray(value) && value.length === 0);
  const known = all.toReversed().flatMap((fields) => Object.entries(fields).filter(isKnown));
  return { ...blank, ...Object.fromEntries(known) };
}

function assemble(
  state: IncidentState,
  recordIds: readonly [string, ...string[]],
  transports: readonly Transport[],
): Patient {
  const [transport] = transports;
  const [id] = recordIds;
  const records = recordIds.map((recordId) =>
    standing(state, state.patientRecords.get(recordId) ?? []),
  );
  const whole = records.flat().sort(byOccurrence);
  const disputed = disputedTriages(state, whole);
  const history = withUrgentHolding(whole, disputed);
  const joinedAt = ofKind(history, 'joined').at(-1)?.order ?? -1;
  // An entry made after the join describes the whole person, so its empty fields count too.
  const newest = <Kind extends 'described' | 'identified'>(
    kind: Kind,
  ): ReturnType<typeof ofKind<Kind>> => {
    // Entries that two stations made without knowing of each other fill each other's gaps.
    const perRecord = records.map((facts) =>
      unsuperseded(
        state,
        ofKind(facts, kind).sort((a, b) => a.order - b.order),
      ).reverse(),
    );
    const [ownFacts = []] = perRecord;
    return ownFacts[0] && ownFacts[0].order > joinedAt ? ownFacts : perRecord.flat();
  };
  const release = ofKind(history, 'released')[0];
  const present = standingAt(state, history, Infinity);
  const reservation = ofKind(history, 'reserved').at(-1)?.reservation ?? undefined;
  const holdsBed = !transport && !release && reservation?.category === present.triage.category;
  const cards = ofKind(history, 'carded').map(({ card }) => card);
  const ownCard = ofKind(records[0] ?? [], 'carded').at(-1)?.card;
  return {
    ...present,
    id,
    label: ownCard ?? cards.at(-1) ?? recordLabel(state, id),
    cards,
    details: merged(
      NO_DETAILS,
      newest('described').map(({ details }) => details),
    ),
    identity: merged(
      NOBODY,
      newest('identified').map((fact) => state.identities.get(fact.id) ?? NOBODY),
    ),
    history,
    disputed,
    since: Math.min(history[0]?.at ?? Infinity, transport?.departure.at ?? Infinity),
    entered: Math.min(...recordIds.map((recordId) => enteredAs(state, recordId))),
    transport,
    transports,
    release,
    reservation: holdsBed ? reservation : undefined,
  };
}

const transportsByRecord = transportsBy(({ patientId }) => patientId);

/** By the record that stands for the person. */
export const patientTable = table({
  ids: ({ patientRecords }) => patientRecords.keys(),
  sources: [
    named(rootOf),
    changedJoins,
    changesIn(transportsByRecord, (_transports, id, state) => [rootOf(state, id)]),
  ],
  premises: (state) => sectionIdsWhere(state, isLoadingArea),
  derive(state, root) {
    if (rootOf(state, root) !== root) return undefined;
    const joined = recordsJoinedInto(state, root);
    const records = [root, ...joined.sort((a, b) => enteredAs(state, a) - enteredAs(state, b))];
    const [first, ...others] = records.filter(
      (id) => state.patientRecords.has(id) && stands(state, { id }),
    );
    if (first === undefined) return undefined;
    const transports = records.flatMap((id) => transportsByRecord(state).get(id) ?? []);
    return assemble(state, [first, ...others], transports.sort(byDeparture));
  },
});

/** Everyone registered, in the order of entry, whether still on scene or not. */
export const patients = sorted(patientTable, (patient) => [patient], byEntry);

export const byCardKey = groups(
  patientTable,
  (patient) => patient.cards.map((card) => [cardKey(card), patient]),
  byEntry,
);

export function patientById(
  state: IncidentState,
  id: string | null | undefined,
): Patient | undefined {
  return id ? patientTable(state).get(rootOf(state, id)) : undefined;
}

/** An earlier card of the person finds them too. */
export function patientByCard(state: IncidentState, card: string): Patient | undefined {
  return byCardKey(state).get(cardKey(card))?.at(-1);
}

export function requirePatient(state: IncidentState, id: string): Patient {
  const patient = patientById(state, id);
  if (!patient) throw new Refusal('Diese Person ist nicht erfasst.', 'card');
  return patient;
}

export function requireCard(state: IncidentState, card: string, field = 'card'): Patient {
  const patient = patientByCard(state, card);
  if (!patient) throw new Refusal(`Die Karte ${quoted(card)} ist nicht erfasst.`, field);
  return patient;
}

export function isOnScene({ transport, release }: Patient): boolean {
  return !transport && !release;
}

/** They count in no category, so the screens name them apart. */
export function untriaged(state: IncidentState): Patient[] {
  return patients(state).filter(
    (patient) => isOnScene(patient) && patient.triage.category === null,
  );
}
