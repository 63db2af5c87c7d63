import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { SCENE } from '../sections/section';
import { emptyAccount, type Account, type Balance } from './account';
import { bookCount, byCards, correctCount } from './book-count';
import { bookFlow } from './book-flow';
import { Books } from './books';
import { readEntries, type Bookmark, type Entry, type TurnToCards } from './ledger-entries';

function turnToCards(account: Account, { against }: TurnToCards): void {
  if (against === undefined) correctCount(account, { ...account.cards });
  else if (against === account.lastCount?.id) correctCount(account, byCards(account));
}

/**
 * A view that replays the entries into books and collects a result. New entries usually come last,
 * so it continues from the previous run and changes the result in place.
 */
function ledgerView<Result>(
  start: (books: Books) => Result,
  afterEach?: (result: Result, books: Books, entry: Entry) => void,
): (state: IncidentState) => Result {
  // Keyed by one of the state's collections, which stay the same object from event to event.
  const runs = new WeakMap<object, { books: Books; result: Result; bookmark: Bookmark }>();
  return view((state) => {
    const earlier = runs.get(state.countReports);
    runs.delete(state.countReports);
    const { entries, fromTheStart, bookmark } = readEntries(state, earlier?.bookmark);
    const kept = fromTheStart ? undefined : earlier;
    const books = kept?.books ?? new Books(state);
    const result = kept?.result ?? start(books);
    books.state = state;
    for (const entry of entries) {
      if ('kind' in entry) bookFlow(books, entry);
      else if ('counts' in entry) bookCount(books, entry, entry.sectionId === SCENE.id);
      else turnToCards(books.accountOf(entry.sectionId), entry);
      afterEach?.(result, books, entry);
    }
    runs.set(state.countReports, { books, result, bookmark });
    return result;
  });
}

/** Every section's account as it stands now. All figures and all doubts come from here. */
export const ledger = ledgerView((books): ReadonlyMap<string, Account> => books.accounts);

interface DatedBalance extends Balance {
  readonly at: number;
}

function copyOf(balance: Balance, at: number): DatedBalance {
  const {
    counts,
    cards,
    uncovered,
    released,
    died,
    basis,
    countedAt,
    lastCardAt,
    special,
    specialUnsure,
  } = balance;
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
    special,
    specialUnsure,
  };
}

/** For each section, its balance after every entry that may have changed it. */
export const history = ledgerView(
  () => new Map<string, DatedBalance[]>(),
  (balances, { touched }, { at }) => {
    for (const account of touched) {
      const earlier = balances.get(account.sectionId) ?? [];
      earlier.push(copyOf(account, at));
      balances.set(account.sectionId, earlier);
    }
    touched.clear();
  },
);

export function balanceOf(state: IncidentState, sectionId: string, asOf: number): Balance {
  if (asOf === Infinity)
    return copyOf(ledger(state).get(sectionId) ?? emptyAccount(sectionId), asOf);
  return (
    history(state)
      .get(sectionId)
      ?.findLast(({ at }) => at <= asOf) ?? emptyAccount(sectionId)
  );
}
