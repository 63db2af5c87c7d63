import type { IncidentState } from '../../engine/state';
import { standingAnswers } from '../doubts/rulings';
import { SCENE, sectionTree } from '../sections/section';
import type { Account } from './account';
import { bookCount, byCards, correctCount } from './book-count';
import { bookFlow } from './book-flow';
import { Books } from './books';
import { checkpointOf, type Checkpoint } from './checkpoint';
import { followEntries, ledgerEntries, type Entry, type TurnToCards } from './ledger-entries';
import { noteFlowStep } from './unheard';

const ENTRIES_PER_CHECKPOINT = 64;
/** An entry that is later than these reach has the ledger played from its start. */
const CHECKPOINTS = 12;

function turnToCards(account: Account, { against }: TurnToCards): void {
  if (against === undefined) correctCount(account, { ...account.cards });
  else if (against === account.lastCount?.id) correctCount(account, byCards(account));
}

export function bookEntry(books: Books, entry: Entry): void {
  if ('kind' in entry) {
    const account = books.accountOf(entry.sectionId);
    const before = { ...account.counts };
    bookFlow(books, entry);
    noteFlowStep(books.state, account, entry.id, before);
  } else if ('counts' in entry) bookCount(books, entry, entry.sectionId === SCENE.id);
  else turnToCards(books.accountOf(entry.sectionId), entry);
}

/** What changes the meaning of earlier entries. */
const premisesOf = (state: IncidentState): string =>
  sectionTree(state) + standingAnswers(state).reduce((all, { id }) => all + id, '');

/** Told of each entry once it is booked, and of those that are taken back. */
export interface Onlooker {
  readonly booked: (books: Books, entry: Entry, index: number) => void;
  readonly takenBackFrom: (index: number) => void;
}

/**
 * The books, kept in step with one record. New entries usually come last and are just booked. For a
 * late or struck one, the books go back to the checkpoint before it.
 */
export class LedgerRun {
  books: Books;
  private readonly onlooker: Onlooker | undefined;
  private premises: string;
  private readonly unchanged: (state: IncidentState) => number;
  private booked = 0;
  private checkpoints: { readonly length: number; readonly restore: Checkpoint }[] = [];

  constructor(state: IncidentState, onlooker?: Onlooker) {
    this.books = new Books(state);
    this.premises = premisesOf(state);
    this.onlooker = onlooker;
    this.unchanged = followEntries(state);
  }

  catchUp(state: IncidentState): void {
    const entries = ledgerEntries(state);
    const premises = premisesOf(state);
    const holds = premises === this.premises;
    const valid = Math.min(this.unchanged(state), holds ? this.booked : 0);
    const start = holds && valid === this.booked ? valid : this.goBack(state, valid);
    this.books.state = state;
    const reach = entries.length - CHECKPOINTS * ENTRIES_PER_CHECKPOINT;
    entries.slice(start).forEach((entry, offset) => {
      const length = start + offset + 1;
      bookEntry(this.books, entry);
      this.onlooker?.booked(this.books, entry, length - 1);
      if (length % ENTRIES_PER_CHECKPOINT > 0 || length < reach) return;
      this.checkpoints.push({ length, restore: checkpointOf(this.books) });
      if (this.checkpoints.length > CHECKPOINTS) this.checkpoints.shift();
    });
    this.booked = entries.length;
    this.premises = premises;
  }

  /** Returns how many entries stay booked, which is at most `valid`. */
  private goBack(state: IncidentState, valid: number): number {
    this.checkpoints = this.checkpoints.filter(({ length }) => length <= valid);
    const checkpoint = this.checkpoints.at(-1);
    if (checkpoint) checkpoint.restore();
    else this.books = new Books(state);
    this.onlooker?.takenBackFrom(checkpoint?.length ?? 0);
    return checkpoint?.length ?? 0;
  }
}
