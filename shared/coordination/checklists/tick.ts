import type { Fact } from '../../record/facts';

export interface Tick extends Fact {
  /** Steps with the same scope and wording count as one step, even in different levels. */
  readonly scope: string;
  readonly list: string;
  readonly text: string;
  readonly outcome: 'done' | 'skipped' | 'reopened';
  readonly note: string;
}

export interface ChecklistsState {
  /** By `stepKey`. */
  readonly ticks: Map<string, Tick[]>;
}

export function emptyChecklists(): ChecklistsState {
  return { ticks: new Map() };
}

export const stepKey = ({ scope, text }: Pick<Tick, 'scope' | 'text'>): string =>
  `${scope}\n${text}`;

/** `Anna Berg` gives `AB`. A single word, or a name such as `Doku 1`, stays whole. */
export function initialsOf(author: string): string {
  const words = author.split(/[\s,]+/).filter((word) => word && !word.endsWith('.'));
  const isName = words.length > 1 && words.every((word) => /^\p{L}/u.test(word));
  return isName ? words.map((word) => /^\p{L}/u.exec(word)?.[0].toUpperCase()).join('') : author;
}
