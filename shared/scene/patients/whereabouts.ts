import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { hospitalName } from '../hospitals/hospital';
import { describeInjuriesAndNeeds } from '../hospitals/special-places';
import { incidentTime } from '../incident/incident';
import { sectionName } from '../sections/section';
import { cardKey } from './card';
import { isOnScene, patients, type Patient } from './patients';
import { describeTriage, RELEASE_LABELS, type PatientDetails, type PatientFact } from './record';

/** Where someone is now, in words that hold no personal data. */
export function whereabouts(state: IncidentState, patient: Patient): string {
  const { transport, release, reservation } = patient;
  if (transport) {
    const { departure, assigned } = transport;
    const how = joined([`ab ${incidentTime(state, departure.at)}`, departure.vehicle], ' mit ');
    return `${hospitalName(state, assigned.hospitalId)}, ${how}`;
  }
  if (release) return `${incidentTime(state, release.at)} ${RELEASE_LABELS[release.how]}`;
  return joined([
    sectionName(state, patient.sectionId),
    reservation && `Bett in ${hospitalName(state, reservation.hospitalId)}`,
  ]);
}

export function requireOnScene(state: IncidentState, patient: Patient, field = 'card'): void {
  if (isOnScene(patient)) return;
  throw new Refusal(
    `${patient.label} ist nicht mehr vor Ort: ${whereabouts(state, patient)}.`,
    field,
  );
}

export function describeDetails({ sex, age, injuries, needs, means }: PatientDetails): string {
  return joined([
    sex,
    age !== null && `${age} J.`,
    describeInjuriesAndNeeds(injuries, needs),
    means,
  ]);
}

/** The section that someone was moved here from, or else what was noted of their origin. */
export function cameFrom(
  state: IncidentState,
  { history, details }: Patient,
  withOrigin = true,
): string {
  const places = history.flatMap((fact) => ('sectionId' in fact ? [fact.sectionId] : []));
  const before = places.findLast((sectionId) => sectionId !== places.at(-1));
  return joined([before !== undefined && sectionName(state, before), withOrigin && details.origin]);
}

export function arrivedAt({ history, since }: Patient): number {
  return history.findLast((fact) => 'sectionId' in fact)?.at ?? since;
}

/** A fact as a line of the person's history, or nothing where the record's fields show it. */
export function describeFact(state: IncidentState, fact: PatientFact): string {
  switch (fact.kind) {
    case 'carded':
      return `Karte ${fact.card}`;
    case 'triaged':
      return describeTriage(fact.triage);
    case 'registered':
      return `erfasst in ${sectionName(state, fact.sectionId)}`;
    case 'moved':
      return `verlegt nach ${sectionName(state, fact.sectionId)}`;
    case 'reserved':
      return fact.reservation
        ? `Bett in ${hospitalName(state, fact.reservation.hospitalId)}`
        : 'Bett freigegeben';
    case 'released':
      return RELEASE_LABELS[fact.how];
    case 'joined':
      return 'zwei Datensätze zusammengeführt';
    case 'described':
    case 'identified':
      return '';
  }
}

/** By any of a person's cards, by its number alone, or by the words of their name. */
export function searchPatients(state: IncidentState, query: string): readonly Patient[] {
  const words = nameKey(query).split(/[ ,]+/).filter(Boolean);
  const card = cardKey(query);
  return patients(state).filter(
    ({ cards, label, identity }) =>
      words.every((word) => nameKey(identity.name).includes(word)) ||
      (card !== '' && [...cards, label].some((text) => ` ${cardKey(text)}`.includes(` ${card}`))),
  );
}
