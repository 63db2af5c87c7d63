import type { IncidentState } from '../../engine/state';
import { latest } from '../../record/facts';
import { needLabel } from '../hospitals/special-places';
import { needsOf } from '../hospitals/suitability';
import { everyoneWaiting } from '../transports/queue';
import { MOST_ANSWERS, ruled, type Answer, type Doubt } from './doubt';
import type { Review } from './review';

/** A section has asked for a special bed that no card shows, although its patients have cards. */
export function needDoubts(state: IncidentState, { section, account }: Review): Doubt[] {
  const report = latest(state, state.countReports.get(section.id) ?? []);
  if (!report || account.lastCardAt === undefined || Object.keys(account.special).length === 0)
    return [];
  const cards = everyoneWaiting(state).flatMap(({ patient, sectionId, unsure, needs }) =>
    patient && sectionId === section.id && !unsure
      ? [{ patient, needs, recorded: needsOf(patient.details) }]
      : [],
  );
  const [need] = cards.flatMap(({ needs, recorded }) =>
    needs.filter((assumed) => !recorded.includes(assumed)),
  );
  if (need === undefined) return [];
  const answers = cards
    .filter(({ recorded }) => !recorded.includes(need))
    .slice(0, MOST_ANSWERS - 1)
    .map(({ patient: { id, label } }): Answer => ({
      name: 'card',
      which: label,
      label,
      effect: { records: 'need', patientId: id, need },
    }));
  return [
    {
      key: `need/${report.id}/${need}`,
      kind: 'count-and-cards',
      sectionId: section.id,
      at: report.at,
      text: `${section.name} hat Bedarf ${needLabel(need)} gemeldet, der auf keiner Karte steht. Wer braucht ihn?`,
      answers: [
        ...answers,
        ruled('no-card', 'Niemand mit Karte', [{ verdict: 'need-not-on-cards', about: report.id }]),
      ],
    },
  ];
}
