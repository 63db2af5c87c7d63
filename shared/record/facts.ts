import { countWhile } from '../base/count-while';
import type { IncidentState } from '../engine/state';
import { append, insertAt, put } from './undo';

/** What a view needs to know of the event behind a piece of state. */
export interface Fact {
  readonly id: string;
  /** When it happened, which may be long before it was typed. */
  readonly at: number;
  /** Its place in the record. Decides between facts of the same instant. */
  readonly order: number;
  readonly author: string;
}

type Timed = Pick<Fact, 'at' | 'order'>;

export function byOccurrence(a: Timed, b: Timed): number {
  return a.at - b.at || a.order - b.order;
}

/** Keeps a list sorted by occurrence. Nearly every fact belongs at its end. */
export function insertFact<F extends Timed>(facts: F[], fact: F): void {
  const last = facts.at(-1);
  if (!last || byOccurrence(last, fact) <= 0) append(facts, fact);
  else
    insertAt(
      facts,
      countWhile(facts, (other) => byOccurrence(other, fact) <= 0),
      fact,
    );
}

/** `insertFact` into the list that a map keeps under `key`. */
export function fileFact<F extends Timed>(lists: Map<string, F[]>, key: string, fact: F): void {
  const facts = lists.get(key);
  if (facts) insertFact(facts, fact);
  else put(lists, key, [fact]);
}

/** A fact stands until its line is struck through. */
export function stands(state: IncidentState, fact: Pick<Fact, 'id'>): boolean {
  return !state.strikes.has(fact.id);
}

export function standing<F extends Fact>(
  state: IncidentState,
  facts: readonly F[],
  asOf = Infinity,
): F[] {
  return facts.filter((fact) => fact.at <= asOf && stands(state, fact));
}

/** The newest standing fact of a sorted list. */
export function latest<F extends Fact>(
  state: IncidentState,
  facts: readonly F[],
  asOf = Infinity,
): F | undefined {
  if (facts.length === 0) return undefined;
  const end = asOf === Infinity ? facts.length : countWhile(facts, ({ at }) => at <= asOf);
  for (let index = end - 1; index >= 0; index--) {
    const fact = facts[index];
    if (fact && stands(state, fact)) return fact;
  }
  return undefined;
}

/** The fact that a line has put into a sorted list under its own time. */
export function factOf<F extends Fact>(
  state: IncidentState,
  facts: readonly F[],
  lineId: string,
): F | undefined {
  const line = state.linesById.get(lineId);
  if (!line) return undefined;
  const fact = facts[countWhile(facts, (other) => byOccurrence(other, line) < 0)];
  return fact?.id === lineId ? fact : undefined;
}

/** Where the line that made something stands in the record. */
export function enteredAs(state: IncidentState, lineId: string): number {
  return state.linesById.get(lineId)?.order ?? -1;
}

/** For items that note their `enteredAs`. */
export function byEntry(a: { readonly entered: number }, b: { readonly entered: number }): number {
  return a.entered - b.entered;
}
