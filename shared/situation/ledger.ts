import { standingAnswers } from '../doubts/rulings';
import { byOccurrence, standing, stands, type Fact } from '../record/facts';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { SCENE } from '../sections/section';
import { emptyAccount, type Account, type Balance } from './account';
import { bookCount, byCards, correctCount } from './book-count';
import { bookFlow } from './book-flow';
import { Books } from './books';
import { allFlows, type Flow } from './flows';
import type { CountReport } from './reports';

/** From here on the cards hold: against one count, or by the command `choose-basis`. */
interface TurnToCards extends Pick<Fact, 'at' | 'order'> {
  readonly sectionId: string;
  readonly against: string | undefined;
}

type Entry = CountReport | Flow | TurnToCards;

/** A flow that an answer has put before or after a count stands right beside it. */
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

/** All that bears on a figure, in the order in which it happened. */
function entriesOf(state: IncidentState): Entry[] {
  const entries: Entry[] = [...flowsInOrder(state), ...turnsToCards(state)];
  for (const reports of state.countReports.values()) {
    for (const report of reports)
      if (!report.confirmsRecords && stands(state, report)) entries.push(report);
  }
  return entries.sort(byOccurrence);
}

function turnToCards(account: Account, { against }: TurnToCards): void {
  if (against === undefined) correctCount(account, { ...account.cards });
  else if (against === account.lastCount?.id) correctCount(account, byCards(account));
}

function play(state: IncidentState, afterEach?: (books: Books, entry: Entry) => void): Books {
  const books = new Books(state);
  for (const entry of entriesOf(state)) {
    if ('kind' in entry) bookFlow(books, entry);
    else if ('counts' in entry) bookCount(books, entry, entry.sectionId === SCENE.id);
    else turnToCards(books.accountOf(entry.sectionId), entry);
    afterEach?.(books, entry);
  }
  return books;
}

/** Every section's account as it stands now. All figures and all doubts come from here. */
export const ledger = view((state): ReadonlyMap<string, Account> => play(state).accounts);

interface DatedBalance extends Balance {
  readonly at: number;
}

function copyOf(balance: Balance, at: number): DatedBalance {
  const { counts, cards, uncovered, released, died, basis, countedAt, lastCardAt, used } = balance;
  return {
    at,
    counts: { ...counts },
    cards: { ...cards },
    uncovered: { ...uncovered },
    released: { ...released },
    died,
    basis,
    countedAt,
    lastCardAt,
    used,
  };
}

/** For each section, its balance after every entry that may have changed it. */
export const history = view((state): ReadonlyMap<string, readonly DatedBalance[]> => {
  const balances = new Map<string, DatedBalance[]>();
  play(state, ({ touched }, { at }) => {
    for (const account of touched) {
      const earlier = balances.get(account.sectionId) ?? [];
      earlier.push(copyOf(account, at));
      balances.set(account.sectionId, earlier);
    }
    touched.clear();
  });
  return balances;
});

export function balanceOf(state: IncidentState, sectionId: string, asOf: number): Balance {
  const balance =
    asOf === Infinity
      ? ledger(state).get(sectionId)
      : history(state)
          .get(sectionId)
          ?.findLast(({ at }) => at <= asOf);
  return balance ?? emptyAccount(sectionId);
}
