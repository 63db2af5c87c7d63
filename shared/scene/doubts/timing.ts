import {
  COUNT_LABELS,
  describeCounts,
  hasAnyone,
  noCounts,
  sum,
  sumCounts,
  type Category,
  type Counts,
} from '../../base/triage/categories';
import {
  everyoneIn,
  excess,
  gainIn,
  isPatientCategory,
  lossIn,
} from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { incidentTime } from '../incident/incident';
import { patientById } from '../patients/patients';
import { sectionName } from '../sections/section';
import type { Change } from '../situation/account';
import type { Flow } from '../situation/flows';
import { ruled, type Doubt } from './doubt';
import {
  flowsAfter,
  flowsBefore,
  isAccepted,
  isLeaving,
  leaversBy,
  STALE,
  type Review,
} from './review';
import { isRuled, rulingsOn, type Ruling } from './rulings';

// A count and a flow that lie close together may have been entered in the wrong order.

type Side = Extract<Ruling, { verdict: 'timing' }>['side'];

const timing = (about: Change, flows: readonly Flow[], side: Side): Ruling[] =>
  flows.map(({ id }) => ({
    verdict: 'timing',
    about: about.id,
    flowId: id,
    sectionId: about.sectionId,
    side,
  }));

const sizeOf = (flows: readonly Flow[]): number => sum(flows, ({ count }) => count);

function describeFlows(state: IncidentState, first: Flow, flows: readonly Flow[]): string {
  const { kind, category, was, otherId = '', patientId } = first;
  const at = state.linesById.get(first.id)?.at ?? first.at;
  const card = flows.length === 1 && patientById(state, patientId)?.label;
  const label = COUNT_LABELS[was?.category ?? category];
  const who = card ? `${card} (${label})` : `${sizeOf(flows)} ${label}`;
  const what = {
    departed: `Abfahrt von ${who}`,
    released: `Entlassung oder Übergabe von ${who}`,
    moved: `Verlegung von ${who} nach ${sectionName(state, otherId)}`,
    arrived: `Verlegung von ${who} aus ${sectionName(state, otherId)}`,
    triaged: `Sichtung von ${who} auf ${COUNT_LABELS[category]}`,
    registered: `Karte von ${who}`,
    withdrawn: `Sichtung von ${who}`,
  }[kind];
  return `${what} um ${incidentTime(state, at)}`;
}

/** `first` and the flows of the same time, kind and category, at most `most` of them. */
function together(flows: readonly Flow[], first: Flow, most: number): Flow[] {
  return flows
    .filter(
      ({ at, kind, category, otherId }) =>
        at === first.at &&
        kind === first.kind &&
        category === first.category &&
        otherId === first.otherId,
    )
    .slice(0, Math.max(1, most));
}

/**
 * How many people an answer has already moved in this change. `flow` may be that same move, entered
 * later.
 */
function answered(state: IncidentState, { id }: Change, flow: Flow): number {
  return sum(rulingsOn(state, id), (ruling) => {
    if (ruling.verdict === 'came-from' && flow.kind === 'arrived')
      return ruling.fromId === flow.otherId ? ruling.counts[flow.category] : 0;
    if (ruling.verdict === 'went' && isLeaving(flow) && flow.kind !== 'departed')
      return ruling.toId === (flow.otherId ?? null) ? ruling.counts[flow.category] : 0;
    return 0;
  });
}

/** How many people of a later flow the count may have left out already. */
function leftOut(state: IncidentState, count: Change, flow: Flow): number {
  const { open } = count;
  const { category, was } = flow;
  if (was) return Math.min(-open[was.category], open[category]);
  if (!isLeaving(flow)) return 0;
  const missing = Math.min(-open[category], everyoneIn(lossIn(open)));
  // Newcomers can hide that a ROT has left, so ask unless the difference is clearly a re-triage.
  const retriaged = everyoneIn(open) === 0 && open.yellow + open.blue + open.dead >= -open.red;
  const masked = category === 'red' && !retriaged && flow.at - count.at <= STALE ? -open.red : 0;
  return Math.max(0, missing, masked) + answered(state, count, flow);
}

function explain({ open }: Change, category: Category, by: number): void {
  const rest = open[category] + by;
  if (open[category] * by < 0) open[category] = rest * by > 0 ? 0 : rest;
}

/** The change in which a section may have counted these arrivals before their move was entered. */
function countedBefore(state: IncidentState, review: Review, flow: Flow): Change | undefined {
  const sinceCount = review.changes.slice(
    Math.max(
      0,
      review.changes.findLastIndex(({ source }) => source === 'count'),
    ),
  );
  return sinceCount.findLast(
    (change) =>
      (change.source !== 'card' || flow.patientId === undefined) &&
      Math.min(change.open[flow.category], everyoneIn(gainIn(change.open))) +
        answered(state, change, flow) >
        0 &&
      flowsAfter(state, review, change).some(({ id }) => id === flow.id),
  );
}

/**
 * Only a card's first flow after the count may be moved before it, or the card's history would be
 * reordered.
 */
const isFirstOfCard = (flow: Flow, flows: readonly Flow[]): boolean =>
  flow.patientId === undefined ||
  flows.find(({ patientId }) => patientId === flow.patientId) === flow;

/**
 * Asks whether a count that fell had already subtracted a departure, move or triage entered soon
 * after it.
 */
export function leftOutDoubts(
  state: IncidentState,
  review: Review,
  reviews: readonly Review[],
  which: (flow: Flow, delay: number) => boolean,
): Doubt[] {
  const count = review.counts.at(-1);
  if (!count || isAccepted(state, count)) return [];
  const after = flowsAfter(state, review, count);
  let waiting = after.filter(
    (flow) => which(flow, flow.at - count.at) && isFirstOfCard(flow, after),
  );
  const doubts: Doubt[] = [];
  for (let [first] = waiting; first; [first] = waiting) {
    const most = leftOut(state, count, first);
    const flows = together(waiting, first, most);
    waiting = waiting.filter((flow) => !flows.includes(flow));
    if (most <= 0) continue;
    const { was, category, otherId } = first;
    const target = reviews.find(({ section }) => section.id === otherId);
    const arrival =
      target &&
      countedBefore(state, target, { ...first, kind: 'arrived', otherId: review.section.id });
    const rulings = (side: Side): Ruling[] =>
      [count, arrival ?? []].flat().flatMap((change) => timing(change, flows, side));
    explain(count, was?.category ?? category, sizeOf(flows));
    if (was) explain(count, category, -sizeOf(flows));
    for (const leaver of leaversBy(review, flows)) explain(leaver, category, -sizeOf(flows));
    if (arrival) explain(arrival, category, -sizeOf(flows));
    doubts.push({
      key: `left-out/${count.id}/${first.id}`,
      kind: 'already-counted',
      sectionId: review.section.id,
      at: first.at,
      text: `${review.section.name} meldete schon um ${incidentTime(state, count.at)} weniger ${COUNT_LABELS[was?.category ?? category]}. War die ${describeFlows(state, first, flows)} darin schon abgezogen?`,
      answers: [
        ruled('already-left-out', 'Schon abgezogen', rulings('before')),
        ruled('another-one', 'Nein, jemand anderes', rulings('as-entered')),
      ],
    });
  }
  return doubts;
}

/**
 * Asks whether a section that rose had already counted a move entered soon after, when the source
 * has not reported since.
 */
export function countedInDoubts(
  state: IncidentState,
  review: Review,
  reviews: readonly Review[],
): Doubt[] {
  const arrivals = review.account.flows
    .slice(review.counts.at(-1)?.flowCount ?? 0)
    .filter(({ kind }) => kind === 'arrived');
  return arrivals.flatMap((flow): Doubt[] => {
    const change = countedBefore(state, review, flow);
    const source = reviews.find(({ section }) => section.id === flow.otherId)?.counts.at(-1);
    if (!change || (source && source.at >= change.at)) return [];
    if (isRuled(state, change.id, 'not-from-sections')) return [];
    explain(change, flow.category, -flow.count);
    return [
      {
        key: `counted-in/${change.id}/${flow.id}`,
        kind: 'already-counted',
        sectionId: review.section.id,
        at: flow.at,
        text: `${review.section.name} hatte schon um ${incidentTime(state, change.at)} mehr ${COUNT_LABELS[flow.category]}. War die ${describeFlows(state, flow, [flow])} darin schon mitgezählt?`,
        answers: [
          ruled('already-counted', 'Schon mitgezählt', timing(change, [flow], 'before')),
          ruled('another-one', 'Nein, jemand anderes', timing(change, [flow], 'as-entered')),
        ],
      },
    ];
  });
}

/**
 * Asks whether a count was taken before a departure or move of the last five minutes that it does
 * not reflect.
 */
export function staleCountDoubts(state: IncidentState, review: Review): Doubt[] {
  const count = review.counts.at(-1);
  if (!count) return [];
  // "+1" says that someone new has come.
  const { adds } =
    state.countReports.get(count.sectionId)?.findLast(({ id }) => id === count.id) ?? {};
  const before = flowsBefore(state, review, count).filter(
    (flow) =>
      isLeaving(flow) &&
      adds?.[flow.category] === undefined &&
      isPatientCategory(flow.category) &&
      (review.counts.length > 1 || leaversBy(review, [flow]).length === 0),
  );
  const came = everyoneIn(gainIn(count.open));
  // A count that is above the figure before the departure is simply a rising one.
  const flows = [...Map.groupBy(before, ({ category }) => category)].flatMap(([category, gone]) =>
    count.open[category] <= sizeOf(gone)
      ? gone.slice(0, Math.max(0, Math.min(came, count.open[category])))
      : [],
  );
  const [first] = flows;
  if (!first) return [];
  for (const flow of flows) explain(count, flow.category, -flow.count);
  const groups = [
    ...Map.groupBy(flows.toReversed(), ({ kind, category }) => kind + category).values(),
  ];
  const described = groups.flatMap((group) =>
    group[0] ? describeFlows(state, group[0], group) : [],
  );
  return [
    {
      key: `stale/${count.id}/${first.id}`,
      kind: 'stale-count',
      sectionId: review.section.id,
      at: count.at,
      text: `In der Meldung von ${review.section.name} um ${incidentTime(state, count.at)} ist die ${described.join(' und die ')} nicht abgezogen. Wurde vorher gezählt?`,
      answers: [
        ruled('taken-before', 'Vorher gezählt', timing(count, flows, 'after')),
        ruled('someone-new', 'Jemand ist neu dazugekommen', timing(count, flows, 'as-entered')),
      ],
    },
  ];
}

/** Like `staleCountDoubts`, for people moved by an answer instead of a flow. */
export function staleAfterAnswerDoubts(state: IncidentState, { section, counts }: Review): Doubt[] {
  const count = counts.at(-1);
  if (!count || rulingsOn(state, count.id).some(({ verdict }) => verdict === 'still-includes'))
    return [];
  const gone = sumCounts(
    count.handedOver.filter(({ at }) => count.at - at <= STALE).map(({ people }) => people),
  );
  const included = gainIn(count.open);
  if (!hasAnyone(included) || hasAnyone(excess(included, gone))) return [];
  Object.assign(count.open, noCounts());
  const includes = (people: Counts): Ruling[] => [
    { verdict: 'still-includes', about: count.id, counts: people },
  ];
  return [
    {
      key: `stale/${count.id}`,
      kind: 'stale-count',
      sectionId: section.id,
      at: count.at,
      text: `In der Meldung von ${section.name} um ${incidentTime(state, count.at)} sind ${describeCounts(included)}, die eben verlegt wurden, nicht abgezogen. Wurde vorher gezählt?`,
      answers: [
        ruled('taken-before', 'Vorher gezählt', includes(included)),
        ruled('someone-new', 'Jemand ist neu dazugekommen', includes(noCounts())),
      ],
    },
  ];
}

/** The rulings for "counted before they arrived", if the latest arrivals would explain the fall. */
export function notYetArrived(state: IncidentState, review: Review, fall: Change): Ruling[] {
  const room = lossIn(fall.open);
  const flows = flowsBefore(state, review, fall).filter(({ kind, category, count }) => {
    const fits = kind === 'arrived' && count <= room[category];
    if (fits) room[category] -= count;
    return fits;
  });
  return timing(fall, flows, 'after');
}
