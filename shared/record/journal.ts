import type { Fact } from './facts';

/** An event as it was applied, or taken back. */
export interface JournalEntry {
  readonly type: string;
  readonly data: unknown;
  readonly fact: Pick<Fact, 'id'>;
}

/** Only ever grows. Typed entries, which change no figure, are left out. */
export type Journal = JournalEntry[];

/** Stands in the journal for a person's name, which comes apart from its event. Its data is `{ lineId }`. */
export const IDENTITY_ARRIVED = 'identity-arrived';

function collectTexts(value: unknown, texts: Set<string>): void {
  if (typeof value === 'string') texts.add(value);
  else if (typeof value === 'object' && value !== null)
    for (const part of Object.values(value)) collectTexts(part, texts);
}

const lineNamedBy = (data: unknown): unknown =>
  typeof data === 'object' && data !== null && 'lineId' in data ? data.lineId : undefined;

/**
 * The ids of all that the entries from `start` on may have changed, among other texts: an event
 * can only change what it makes or names. One about a line, such as a strike, names all that it named.
 */
export function namedSince(journal: Journal, start: number): Set<string> {
  const named = new Set<string>();
  for (const { fact, data } of journal.slice(start)) {
    named.add(fact.id);
    collectTexts(data, named);
    const lineId = lineNamedBy(data);
    if (lineId) collectTexts(journal.findLast((entry) => entry.fact.id === lineId)?.data, named);
  }
  return named;
}
