import { MINUTE } from '../../base/time/durations';
import { standing, stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { standingParts } from '../../scene/logbook/parts';
import { patientByCard } from '../../scene/patients/patients';
import { named } from '../exercises/named';
import type { IncidentState } from '../state';
import { previewOf } from './preview';
import type { HeardStep } from './reading';
import { understand } from './understand';

/** Within this time, the same thing in a form is taken to be the line's booking. */
const SAME_REPORT = 5 * MINUTE;

/** An order, a Lagemeldung or the notes of a meeting report nothing new. */
export const canBook = (kind: string): boolean =>
  kind === 'message' || kind === 'decision' || kind === 'occurrence';

/** With `byAnyLine`, also a departure that another line has booked. Otherwise that is taken to be another one. */
function isOnRecord(state: IncidentState, step: HeardStep, at: number, byAnyLine = false): boolean {
  const isNear = (fact: { readonly at: number }): boolean => Math.abs(fact.at - at) <= SAME_REPORT;
  if (step.do === 'allot') {
    const allotments = standing(state, named(state.hospitals, step.hospital)?.allotments ?? []);
    const sectionId = named(state.sections, step.section)?.id;
    return allotments.some(
      (fact) => isNear(fact) && fact.sectionId === sectionId && fact.category === step.category,
    );
  }
  if (step.do !== 'depart')
    return previewOf(state, [step], at + SAME_REPORT).every(({ changes }) =>
      changes.every(({ before, after }) => before === after),
    );
  if (step.card !== undefined) return patientByCard(state, step.card)?.transport !== undefined;
  const hospitalId = named(state.hospitals, step.hospital)?.id;
  const sectionId = named(state.sections, step.section ?? '')?.id;
  return state.departures.some(
    (departure) =>
      isNear(departure) &&
      stands(state, departure) &&
      (byAnyLine || state.linesById.get(departure.id)?.partOf === undefined) &&
      departure.hospitalId === hospitalId &&
      departure.sectionId === sectionId &&
      departure.category === step.category,
  );
}

function isUnbooked(state: IncidentState, line: Line): boolean {
  if (
    !line.typed ||
    !canBook(line.kind) ||
    !stands(state, line) ||
    standingParts(state, line).length > 0
  )
    return false;
  const { steps, question, holdsFigures } = understand(state, line.text, line.from ?? '', line.at);
  // A line that met a question is often typed again, more clearly.
  const isRetyped = question?.choices.some((choice) =>
    choice.steps.every((step) => isOnRecord(state, step, line.at, true)),
  );
  if (isRetyped) return false;
  return steps.length === 0
    ? holdsFigures
    : !steps.every((step) => isOnRecord(state, step, line.at));
}

/** Every line in view is asked about after each entry, and a typed entry changes no answer. */
const answers = new WeakMap<Line, { readonly revision: object; readonly unbooked: boolean }>();

/** Whether a saved line seems to report figures that were booked neither from it nor in a form. */
export function seemsUnbooked(state: IncidentState, line: Line): boolean {
  const known = answers.get(line);
  if (known?.revision === state.revision) return known.unbooked;
  const unbooked = isUnbooked(state, line);
  answers.set(line, { revision: state.revision, unbooked });
  return unbooked;
}
