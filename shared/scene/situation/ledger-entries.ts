import { countWhile } from '../../base/count-while';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, factOf, standing, stands, type Fact } from '../../record/facts';
import { changesIn, named, sorted, table } from '../../record/table';
import { view } from '../../record/view';
import { standingAnswers } from '../doubts/rulings';
import { flowTable, type Flow } from './flows';
import type { CountReport } from './reports';

/** The crew's decision to trust the cards: against one count, or by the command `choose-basis`. */
export interface TurnToCards extends Pick<Fact, 'at' | 'order'> {
  readonly sectionId: string;
  readonly against: string | undefined;
}

/** Something that bears on a figure. */
export type Entry = CountReport | Flow | TurnToCards;

type Moment = Pick<Fact, 'at' | 'order'>;

/** By a flow's id and section: the place right next to the count that an answer has put it before or after. */
const answeredPlaces = view((state): ReadonlyMap<string, Moment> => {
  const places = new Map<string, Moment>();
  for (const ruling of standingAnswers(state).flatMap(({ rulings }) => rulings)) {
    if (ruling.verdict !== 'timing' || ruling.side === 'as-entered') continue;
    const line = state.linesById.get(ruling.about);
    if (!line || !stands(state, line)) continue;
    const order = line.order + (ruling.side === 'before' ? -0.5 : 0.5);
    places.set(`${ruling.flowId}/${ruling.sectionId}`, { at: line.at, order });
  }
  return places;
});

function inAnsweredPlaces(state: IncidentState, flows: readonly Flow[]): readonly Flow[] {
  const places = answeredPlaces(state);
  if (places.size === 0) return flows;
  return flows.map((flow) => {
    const place = places.get(`${flow.id}/${flow.sectionId}`);
    if (!place || flow.kind === 'registered') return flow;
    return { ...flow, ...place, asEntered: { at: flow.at, order: flow.order } };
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

function standingReport(state: IncidentState, reportId: string): CountReport[] | undefined {
  for (const reports of state.countReports.values()) {
    const report = factOf(state, reports, reportId);
    if (report) return stands(state, report) ? [report] : undefined;
  }
  return undefined;
}

const TURNS = 'turns to cards';

const entryTable = table({
  ids: (state) => [
    ...flowTable(state).items.keys(),
    ...[...state.countReports.values()].flat().map(({ id }) => id),
    TURNS,
  ],
  sources: [named(), changesIn(flowTable)],
  premises: (state) => JSON.stringify([[...answeredPlaces(state)], turnsToCards(state)]),
  derive(state, id): readonly Entry[] | undefined {
    if (id === TURNS) return turnsToCards(state);
    const flows = flowTable(state).get(id);
    return flows ? inAnsweredPlaces(state, flows) : standingReport(state, id);
  },
});

const ownMoment = (entry: Entry): Moment => ('kind' in entry && entry.asEntered) || entry;

const inOrder = (a: Entry, b: Entry): number =>
  byOccurrence(a, b) || byOccurrence(ownMoment(a), ownMoment(b));

/** In the order in which they happened. */
export const ledgerEntries = sorted(entryTable, (entries) => entries, inOrder);

const FLOW_KEYS = [
  'id',
  'at',
  'order',
  'sectionId',
  'kind',
  'category',
  'priority',
  'patientId',
  'otherId',
  'strayCard',
] as const;

/** A patient's flows are made anew with each entry about them, most of them as they were. */
function isSameEntry(a: Entry, b: Entry | undefined): boolean {
  if (!b || !('kind' in a && 'kind' in b)) return a === b;
  return (
    FLOW_KEYS.every((key) => a[key] === b[key]) &&
    a.asEntered?.order === b.asEntered?.order &&
    a.was?.category === b.was?.category &&
    a.was?.priority === b.was?.priority &&
    a.needs?.join() === b.needs?.join()
  );
}

/** What it returns says how many entries at the start are as they were at its last call. */
export function followEntries(first: IncidentState): (state: IncidentState) => number {
  const changes = entryTable(first).follow();
  return (state) => {
    const entries = ledgerEntries(state);
    let unchanged = entries.length;
    for (const [id, before = []] of changes) {
      const now = entryTable(state).get(id) ?? [];
      const differs = now.findIndex((entry, index) => !isSameEntry(entry, before[index]));
      const same = differs < 0 ? now.length : differs;
      for (const entry of [...before.slice(same), ...now.slice(same)])
        unchanged = Math.min(
          unchanged,
          countWhile(entries, (other) => inOrder(other, entry) < 0),
        );
    }
    changes.clear();
    return unchanged;
  };
}
