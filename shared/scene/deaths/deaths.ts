import { counted, joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { submissionIdOf } from '../../record/event';
import { byOccurrence, standing } from '../../record/facts';
import { incidentTime } from '../incident/incident';
import { theDead } from '../patients/in-care';
import { patientById, type Patient } from '../patients/patients';
import { ofKind } from '../patients/record';
import { presentSituation } from '../situation/figures';
import { overallCounts } from '../situation/totals';
import { FORMALITIES, FORMALITY_TITLES, type Formality, type FormalityFact } from './formality';

/** What was noted before the person was last found alive no longer holds. */
export function formalityOf(
  state: IncidentState,
  patient: Patient,
  formality: Formality,
): FormalityFact | undefined {
  const alive = ofKind(patient.history, 'triaged').findLast(
    ({ triage }) => triage.category !== 'dead',
  );
  return standing(state, state.formalities).findLast(
    (fact) =>
      fact.formality === formality &&
      patientById(state, fact.patientId) === patient &&
      (!alive || byOccurrence(alive, fact) < 0),
  );
}

/** A physician's triage as SCHWARZ confirms a death as well as the formality does. */
export function isDone(state: IncidentState, patient: Patient, formality: Formality): boolean {
  return formality === 'confirmed'
    ? patient.triage.physician
    : formalityOf(state, patient, formality) !== undefined;
}

export function nextFormality(state: IncidentState, patient: Patient): Formality | undefined {
  return FORMALITIES.find((formality) => !isDone(state, patient, formality));
}

/** With the last finding or certificate of a card goes the physician's triage that it brought. */
export function lapsingWithFormality(state: IncidentState, lineId: string): string[] {
  const struck = state.formalities.find(({ id }) => id === lineId);
  const patient = struck && patientById(state, struck.patientId);
  if (!patient) return [];
  const findings = state.formalities.filter(
    ({ formality, patientId }) =>
      formality !== 'cleared' && patientById(state, patientId) === patient,
  );
  if (standing(state, findings).some((fact) => fact !== struck)) return [];
  const submissions = findings.map(({ id }) => submissionIdOf(id));
  return ofKind(patient.history, 'triaged')
    .map(({ id }) => id)
    .filter((id) => submissions.includes(submissionIdOf(id)));
}

/** Such as `Bescheinigung 15:10 (LNA), Freigabe 16:40`. Empty if nothing has been noted. */
export function describeFormalities(state: IncidentState, patient: Patient): string {
  return joined(
    FORMALITIES.map((formality) => {
      const fact = formalityOf(state, patient, formality);
      if (!fact) return '';
      const time = incidentTime(state, fact.at);
      return joined([FORMALITY_TITLES[formality], time, fact.by && `(${fact.by})`], ' ');
    }),
  );
}

export type CountedDead = Readonly<Record<Formality | 'total', number>>;

/** The dead who are known only from counts, and for how many of them each formality is done. */
export function countedDead(state: IncidentState): CountedDead {
  const cards = theDead(state);
  const total = Math.max(0, overallCounts(presentSituation(state)).dead - cards.length);
  const reports = standing(state, state.formalities).filter(({ patientId }) => patientId === null);
  const foundDead = cards.filter(
    ({ history }) => ofKind(history, 'triaged')[0]?.triage.category === 'dead',
  );
  const doneFor = (formality: Formality): number => {
    const report = reports.findLast((fact) => fact.formality === formality);
    if (!report) return 0;
    // Whoever has got a card since may be one of those reported, and must not vouch for another.
    const carded = foundDead.filter(
      ({ history: [first] }) => first && byOccurrence(first, report) > 0,
    );
    return Math.min(total, Math.max(0, report.count - carded.length));
  };
  const certified = doneFor('certified');
  return {
    total,
    confirmed: Math.max(doneFor('confirmed'), certified),
    certified,
    cleared: doneFor('cleared'),
  };
}

export function describeCountedDead({ total, confirmed, certified, cleared }: CountedDead): string {
  if (total === 0) return '';
  const who = counted(total, 'Verstorbener', 'Verstorbene');
  return `${who} ohne Karte: ${confirmed} ärztlich festgestellt, ${certified} bescheinigt, ${cleared} freigegeben`;
}

export interface UnconfirmedDeaths {
  readonly cards: readonly Patient[];
  readonly withoutCard: number;
}

/** The deaths for which the record shows no physician's finding. */
export function unconfirmedDeaths(state: IncidentState): UnconfirmedDeaths {
  const { total, confirmed } = countedDead(state);
  return {
    cards: theDead(state).filter(({ triage }) => !triage.physician),
    withoutCard: total - confirmed,
  };
}
