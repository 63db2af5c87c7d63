import type { Fact } from './facts';

/** An event as it was applied, or taken back. */
export interface JournalEntry {
  readonly type: string;
  readonly data: unknown;
  readonly fact: Pick<Fact, 'id'>;
}

/** Only ever grows. Typed entries, which change no figure, are left out. */
export type Journal = JournalEntry[];
