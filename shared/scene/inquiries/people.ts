import { Refusal } from '../../base/refusal';
import { compareNames } from '../../base/text/names';
import { counted, joined, quoted } from '../../base/text/phrases';
import { patientsIn } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byEntry, enteredAs, latest } from '../../record/facts';
import type { Identity } from '../../record/identity';
import { changesIn, sorted, table } from '../../record/table';
import { view } from '../../record/view';
import { evacuees, type Evacuee } from '../evacuation/evacuee';
import { hospitalLabel, hospitalTable } from '../hospitals/hospital';
import { cardKey } from '../patients/card';
import { rootOf } from '../patients/joins';
import { patientByCard, patients, patientTable, type Patient } from '../patients/patients';
import { ofKind, RELEASE_LABELS, type PatientDetails } from '../patients/record';
import { arrivedAt } from '../patients/whereabouts';
import { sectionName } from '../sections/section';
import { presentSituation } from '../situation/figures';

/** Someone with a card or on the evacuation list, as far as the Auskunftsstelle may know of them. */
export interface Person extends Pick<PatientDetails, 'sex' | 'age'> {
  readonly id: string;
  /** Where their first line stands in the record. */
  readonly entered: number;
  readonly label: string;
  readonly identity: Identity;
  /** The place in the record at which the identity was last entered. */
  readonly identified: number;
  /** Never a category or a diagnosis. */
  readonly condition: string;
  readonly isDead: boolean;
  readonly place: string;
  /** Where they were sent on to. It may be their home, so it goes with the personal data. */
  readonly destination: string;
  readonly since: number | undefined;
}

function conditionOf({ triage: { category, physician } }: Patient): string {
  if (category === 'dead') return physician ? 'verstorben' : 'Tod nicht ärztlich festgestellt';
  if (category === null) return 'nicht gesichtet';
  return category === 'white' ? 'unverletzt' : 'Patient';
}

function placeOf(state: IncidentState, patient: Patient): Pick<Person, 'place' | 'since'> {
  const { transport, release, sectionId } = patient;
  const hospital = state.hospitals.get(transport?.assigned.hospitalId ?? '');
  if (transport && hospital)
    return {
      place: `Transport nach ${hospitalLabel(state, hospital)}`,
      since: transport.assigned.at,
    };
  if (release) return { place: RELEASE_LABELS[release.how], since: release.at };
  return { place: `vor Ort, ${sectionName(state, sectionId)}`, since: arrivedAt(patient) };
}

function ofPatient(state: IncidentState, patient: Patient): Person {
  const { id, entered, label, identity, details, history, triage, release } = patient;
  return {
    ...placeOf(state, patient),
    id,
    entered,
    label,
    identity,
    identified: Math.max(...ofKind(history, 'identified').map(({ order }) => order)),
    sex: details.sex,
    age: details.age,
    condition: conditionOf(patient),
    isDead: triage.category === 'dead',
    destination: release?.to ?? '',
  };
}

function ofEvacuee(state: IncidentState, { id, card, identity, out, back }: Evacuee): Person {
  const away = out && !back;
  return {
    id,
    entered: enteredAs(state, id),
    label: card,
    identity,
    identified: latest(state, state.evacueeEntries.get(id) ?? [])?.order ?? 0,
    sex: null,
    age: null,
    condition: 'Evakuierung',
    isDead: false,
    place: away ? 'evakuiert' : back ? 'zurückgebracht' : 'noch im Haus',
    destination: away ? out.destination : '',
    since: (back ?? out)?.at,
  };
}

export const patientPeople = table({
  ids: (state) => patientTable(state).items.keys(),
  sources: [changesIn(patientTable)],
  premises: (state) =>
    [hospitalTable(state).version, ...[...state.sections.values()].map(({ name }) => name)].join(
      '\n',
    ),
  derive(state, root): Person | undefined {
    const patient = patientTable(state).get(root);
    return patient && ofPatient(state, patient);
  },
});

const patientsInOrder = sorted(patientPeople, (person) => [person], byEntry);

export const evacuatedPeople = view((state): readonly Person[] =>
  evacuees(state).map((evacuee) => ofEvacuee(state, evacuee)),
);

export const people = view((state): readonly Person[] =>
  patientsInOrder(state).concat(evacuatedPeople(state)),
);

/** A record that has been joined into another leads to that one. */
export function personById(state: IncidentState, personId: string): Person | undefined {
  return (
    patientPeople(state).get(rootOf(state, personId)) ??
    evacuatedPeople(state).find(({ id }) => id === personId)
  );
}

/** By name, and the nameless after them. Without personal data by card, as the order betrays names. */
export function whoIsWhere(state: IncidentState, personal: boolean): Person[] {
  const nameOf = ({ identity }: Person): string => (personal ? identity.name : '');
  return people(state).toSorted(
    (a, b) =>
      Number(nameOf(a) === '') - Number(nameOf(b) === '') ||
      compareNames(nameOf(a), nameOf(b)) ||
      compareNames(a.label, b.label),
  );
}

export function describePlace({ place, destination }: Person, personal: boolean): string {
  return joined([place, personal && destination], ': ');
}

/** Why someone who is not on the list may be involved all the same. Empty if everyone has a name. */
export function describeGaps(state: IncidentState): string {
  const { onScene, transported, released } = presentSituation(state);
  const everyone = [onScene, released].reduce(
    (total, counts) => total + patientsIn(counts) + counts.dead + counts.white,
    patientsIn(transported),
  );
  const carded = patients(state).filter(({ triage }) => triage.category !== null).length;
  const nameless = people(state).filter(({ identity }) => identity.name === '').length;
  const gaps = joined([
    everyone > carded &&
      `${counted(everyone - carded, 'Person', 'Personen')} nur gezählt oder geschätzt`,
    nameless > 0 && `${nameless} ohne Namen erfasst`,
  ]);
  return gaps && `Wer hier fehlt, kann dennoch betroffen sein: ${gaps}.`;
}

/** By any card that a patient has had, or by the number on the evacuation list. */
export function requirePerson(state: IncidentState, card: string): Person {
  const patientId = patientByCard(state, card)?.id;
  const person = people(state).find(({ id, label }) =>
    patientId === undefined ? cardKey(label) === cardKey(card) : id === patientId,
  );
  if (!person) throw new Refusal(`Die Karte ${quoted(card)} ist nicht erfasst.`, 'card');
  return person;
}
