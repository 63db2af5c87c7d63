import { joined, sentences } from '../../base/text/phrases';
import {
  describeCategory,
  describeCounts,
  patientsIn,
  type Counts,
} from '../../base/triage/categories';
import { excess } from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { hospitalName } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { isOnScene, patients, standingAt, type Patient } from '../patients/patients';
import { sectionName } from '../sections/section';
import type { Account } from '../situation/account';
import { byCards } from '../situation/book-count';
import type { Flow } from '../situation/flows';
import { MOST_ANSWERS, ruled, type Answer, type Doubt } from './doubt';
import type { Review } from './review';
import { isRuled, type Ruling } from './rulings';

const describePatients = (counts: Counts): string =>
  describeCounts({ ...counts, dead: 0, white: 0 }) || 'niemand';

const cardsIn = (state: IncidentState, wanted: string): Patient[] =>
  patients(state).filter((patient) => isOnScene(patient) && patient.sectionId === wanted);

/** Whether the cards written since the count cover its people, but in other categories. */
function haveCaughtUp({ counts, cards, lastCount, changes }: Account): boolean {
  const raised = changes.slice(lastCount ? changes.lastIndexOf(lastCount) : 0);
  const newcomers = raised.filter(({ source }) => source === 'card').length;
  const uncarded = patientsIn(excess(counts, cards));
  return uncarded > 0 && uncarded <= newcomers;
}

/**
 * Asks whether count or cards hold when they contradict each other. Fewer cards than people is
 * normal.
 */
export function countAndCardsDoubts(state: IncidentState, { section, account }: Review): Doubt[] {
  const { counts, cards, surplus, lastCount } = account;
  if (!lastCount) return [];
  const { id: about, at } = lastCount;
  const doubt = { kind: 'count-and-cards', sectionId: section.id, at } as const;
  const cardsHold = (label: string): Answer =>
    ruled('cards-hold', label, [{ verdict: 'cards-hold', about }]);
  const countHolds = (label: string): Answer =>
    ruled('count-holds', label, [{ verdict: 'count-holds', about, counts: { ...surplus } }]);
  const meant = `${section.name} meldete um ${incidentTime(state, at)} ${describePatients(lastCount.stated)}`;
  const beyond = patientsIn(surplus) > 0;
  const settled = isRuled(state, about, 'count-holds');
  if (beyond || (!settled && haveCaughtUp(account))) {
    return [
      {
        ...doubt,
        key: `cards/${about}/${describePatients(cards)}`,
        text: `${meant}; nach den Karten sind dort ${describePatients(cards)}. Was gilt?`,
        answers: [
          cardsHold(`Die Karten: ${describePatients(byCards(account))}`),
          countHolds(beyond ? 'Die Meldung' : `Beides: ${describePatients(counts)}`),
        ],
      },
    ];
  }
  const priorityWithoutCard = counts.priority - cards.priority > counts.red - cards.red;
  if (!priorityWithoutCard || counts.priority <= cards.priority || settled) return [];
  const candidates = cardsIn(state, section.id)
    .filter(({ triage }) => triage.category === 'red' && !triage.priority)
    .slice(0, MOST_ANSWERS - 1);
  return [
    {
      ...doubt,
      key: `priority/${about}`,
      text: `${meant}; auf den Karten stehen nur ${cards.priority} TP. Wer hat Transportpriorität?`,
      answers: [
        ...candidates.map(({ id, label }): Answer => ({
          name: 'card',
          which: label,
          label,
          effect: { records: 'priority', patientId: id },
        })),
        cardsHold('Die Karten gelten'),
      ],
    },
  ];
}

/** The patients still on scene who were in this section and category when the departure took place. */
function candidatesFor(state: IncidentState, flow: Flow, cards: readonly Patient[]): Patient[] {
  return cards.filter((patient) => {
    if (patient.since > flow.at) return false;
    const then = standingAt(state, patient.history, flow.at);
    return then.sectionId === flow.sectionId && then.triage.category === flow.category;
  });
}

function whichCardDoubt(
  state: IncidentState,
  flow: Flow,
  candidates: readonly Patient[],
  unnamed: readonly Flow[],
): Doubt[] {
  const departure = state.departures.findLast(({ id }) => id === flow.id);
  if (!departure) return [];
  const { id: departureId, at, category, priority, vehicle, hospitalId, sectionId } = departure;
  const likelihood = ({ reservation, triage }: Patient): number =>
    2 * Number(reservation?.hospitalId === hospitalId) + Number(triage.priority === priority);
  const shown = candidates
    .toSorted((a, b) => likelihood(b) - likelihood(a))
    .slice(0, MOST_ANSWERS - (candidates.length < MOST_ANSWERS - 1 ? 2 : 3));
  const noCard = (flows: readonly Flow[]): Ruling[] =>
    flows.map(({ id }) => ({ verdict: 'had-no-card', about: id }));
  const others: (Answer | false)[] = [
    shown.length < candidates.length && {
      name: 'card',
      label: 'Andere Karte …',
      effect: { records: 'card', departureId },
    },
    ruled('no-card', 'Jemand ohne Karte', noCard([flow])),
    unnamed.length > 1 &&
      ruled('none-had-cards', `Alle ${unnamed.length} ohne Karte`, noCard(unnamed)),
  ];
  const trip = [
    `Um ${incidentTime(state, at)} fuhr 1 ${describeCategory(category, priority)} aus ${sectionName(state, sectionId)}`,
    vehicle && `mit ${vehicle}`,
    `nach ${hospitalName(state, hospitalId)}`,
  ];
  return [
    {
      key: `which-card/${departureId}`,
      kind: 'which-card',
      sectionId,
      at,
      text: sentences([
        joined(trip, ' '),
        'Welche Karte war das?',
        unnamed.length > 1 && `Sie fehlt bei ${unnamed.length} Abfahrten`,
      ]),
      answers: [
        ...shown.map(({ id, label }): Answer => ({
          name: 'card',
          which: label,
          label,
          effect: { records: 'card', departureId, patientId: id },
        })),
        ...others.filter((answer) => answer !== false),
      ],
    },
  ];
}

/**
 * Asks which card left, when a departure names none although cards of its category were there. It
 * asks about one departure per category at a time.
 */
export function whichCardDoubts(state: IncidentState, { account }: Review): Doubt[] {
  if (account.lastCardAt === undefined) return [];
  const unnamed = account.flows.filter(
    ({ id, kind, patientId, strayCard }) =>
      kind === 'departed' &&
      patientId === undefined &&
      !strayCard &&
      !isRuled(state, id, 'had-no-card'),
  );
  if (unnamed.length === 0) return [];
  const onScene = patients(state).filter(
    (patient) =>
      isOnScene(patient) &&
      patient.history.some((fact) => 'sectionId' in fact && fact.sectionId === account.sectionId),
  );
  return [...Map.groupBy(unnamed, ({ category }) => category).values()].flatMap((flows) => {
    const open = flows.flatMap((flow) => {
      const mustHaveOne = account.absences.some((absence) => absence.flow?.id === flow.id);
      // Whoever has been seen on scene since was not on board.
      const unseen = ({ history }: Patient): boolean =>
        !history.some(({ at, kind }) => at > flow.at && (kind === 'triaged' || kind === 'moved'));
      const all = candidatesFor(state, flow, onScene);
      const likely = all.filter(unseen);
      return mustHaveOne || likely.length > 0
        ? [{ flow, candidates: likely.length > 0 ? likely : all }]
        : [];
    });
    const [first] = open;
    return first
      ? whichCardDoubt(
          state,
          first.flow,
          first.candidates,
          open.map(({ flow }) => flow),
        )
      : [];
  });
}
