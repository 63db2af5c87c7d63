import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, stands, type Fact } from '../../record/facts';
import { standingAnswers } from '../doubts/rulings';
import { allFlows, type Flow } from './flows';
import type { CountReport } from './reports';

/** The crew's decision to trust the cards: against one count, or by the command `choose-basis`. */
export interface TurnToCards extends Pick<Fact, 'at' | 'order'> {
  readonly sectionId: string;
  readonly against: string | undefined;
}

/** Something that bears on a figure. */
export type Entry = CountReport | Flow | TurnToCards;

/** All flows. One that an answer has put before or after a count is moved right next to that count. */
function flowsInOrder(state: IncidentState): readonly Flow[] {
  const places = new Map<string, Pick<Fact, 'at' | 'order'>>();
  for (const ruling of standingAnswers(state).flatMap(({ rulings }) => rulings)) {
    if (ruling.verdict !== 'timing' || ruling.side === 'as-entered') continue;
    const line = state.linesById.get(ruling.about);
    if (!line || !stands(state, line)) continue;
    const order = line.order + (ruling.side === 'before' ? -0.5 : 0.5);
    places.set(`${ruling.flowId}/${ruling.sectionId}`, { at: line.at, order });
  }
  if (places.size === 0) return allFlows(state);
  return allFlows(state).map((flow) => {
    const place = places.get(`${flow.id}/${flow.sectionId}`);
    return place && flow.kind !== 'registered' ? { ...flow, ...place } : flow;
  });
}

function turnsToCards(state: IncidentState): TurnToCards[] {
  const answered = standingAnswers(state).flatMap(({ at, order, sectionId, rulings }) =>
    rulings
      .filter(({ verdict }) => verdict === 'cards-hold')
      .map(({ about }) => ({ at, order, sectionId, against: about })),
  );
  const chosen = [...state.basisChoices].flatMap(([sectionId, all]) => {
    const choices = standing(state, all);
    return choices
      .slice(choices.findLastIndex(({ basis }) => basis === 'count') + 1)
      .map(({ at, order }) => ({ at, order, sectionId, against: undefined }));
  });
  return [...answered, ...chosen];
}

/** How far a record has been read. */
export interface Bookmark {
  /** A digest of all that changes the meaning of earlier entries, such as strikes and answers. */
  readonly premises: string;
  readonly flows: readonly Flow[];
  /** By section: how many reports it had, and the last of them. */
  readonly reports: ReadonlyMap<string, readonly [number, CountReport | undefined]>;
  readonly last: Entry | undefined;
}

export interface Reading {
  /** In the order in which they happened. */
  readonly entries: readonly Entry[];
  /** True if `entries` is the whole record, and not just the new part. */
  readonly fromTheStart: boolean;
  readonly bookmark: Bookmark;
}

function premisesOf({ strikes, answers, basisChoices, sections }: IncidentState): string {
  const choices = [...basisChoices.values()].map(({ length }) => length);
  const tree = [...sections.values()].flatMap(({ id, parentId }) =>
    parentId === null ? [] : [id, parentId],
  );
  return [strikes.size, answers.length, choices, tree].join('/');
}

const FLOW_KEYS = [
  'id',
  'at',
  'sectionId',
  'kind',
  'category',
  'priority',
  'patientId',
  'otherId',
  'strayCard',
] as const;

const isSameFlow = (a: Flow, b: Flow | undefined): boolean =>
  a === b ||
  (b !== undefined &&
    FLOW_KEYS.every((key) => a[key] === b[key]) &&
    a.was?.category === b.was?.category &&
    a.was?.priority === b.was?.priority &&
    a.needs?.join() === b.needs?.join());

/** The entries after `earlier`, as long as nothing has changed before it. Otherwise all of them. */
export function readEntries(state: IncidentState, earlier?: Bookmark): Reading {
  const flows = flowsInOrder(state);
  const premises = premisesOf(state);
  const holds =
    earlier?.premises === premises &&
    (earlier.flows === flows ||
      earlier.flows.every((flow, index) => isSameFlow(flow, flows[index]))) &&
    [...earlier.reports].every(
      ([id, [length, last]]) => state.countReports.get(id)?.[length - 1] === last,
    );
  const from = holds ? earlier : undefined;
  const entries: Entry[] = [
    ...flows.slice(from?.flows.length),
    ...(from ? [] : turnsToCards(state)),
  ];
  for (const [id, reports] of state.countReports) {
    for (const report of reports.slice(from?.reports.get(id)?.[0]))
      if (stands(state, report)) entries.push(report);
  }
  entries.sort(byOccurrence);
  if (from?.last && entries[0] && byOccurrence(entries[0], from.last) <= 0)
    return readEntries(state);
  const reports = new Map(
    [...state.countReports].map(([id, all]) => [id, [all.length, all.at(-1)] as const]),
  );
  return {
    entries,
    fromTheStart: !from,
    bookmark: { premises, flows, reports, last: entries.at(-1) ?? from?.last },
  };
}
