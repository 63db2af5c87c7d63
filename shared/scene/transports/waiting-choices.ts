import { Refusal } from '../../base/refusal';
import { matchChoices, type Choice } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { readChoice } from '../../base/text/read-typed';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { cardKey } from '../patients/card';
import { patientByCard } from '../patients/patients';
import { describeTriage } from '../patients/record';
import { requireOnScene } from '../patients/whereabouts';
import { sectionName } from '../sections/section';
import { everyoneWaiting, type Waiting } from './queue';
import { waitingLabel } from './wording';

/** The queue, to choose from by card or by words such as `gelb bus`. */
export const waitingChoices = view((state): readonly Choice<Waiting>[] =>
  everyoneWaiting(state).map((entry) => {
    const { patient, sectionId, count } = entry;
    return {
      value: entry,
      label: waitingLabel(state, entry),
      shortcuts: patient?.cards.map((card) => cardKey(card).toLowerCase().replaceAll(' ', '')),
      detail: patient
        ? `${describeTriage(patient.triage)} · ${sectionName(state, sectionId)}`
        : `${count} ohne Karte`,
    };
  }),
);

/** Says why a card is not in the queue: it is unknown, has left, or has no bed category. */
export function readWaiting(state: IncidentState, typed: string, field: string): Waiting {
  const patient = patientByCard(state, typed);
  if (patient) {
    requireOnScene(state, patient, field);
    const entry = everyoneWaiting(state).find((other) => other.patient === patient);
    if (entry) return entry;
    throw new Refusal(
      `${patient.label} ist ${describeTriage(patient.triage)} und wartet auf kein Bett.`,
      field,
    );
  }
  if (/\d/.test(typed) && matchChoices(typed, waitingChoices(state)).length === 0) {
    throw new Refusal(`Die Karte ${quoted(typed.trim())} ist nicht erfasst.`, field);
  }
  return readChoice(typed, waitingChoices(state), field);
}

export function waitingIfAny(state: IncidentState, typed: string | undefined): Waiting | undefined {
  if (!typed?.trim()) return undefined;
  try {
    return readWaiting(state, typed, '');
  } catch {
    return undefined;
  }
}
