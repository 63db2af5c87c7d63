import { randomInt, randomUUID } from 'node:crypto';
import { prefixOf } from '../../shared/record/event';

/** Without I, O and Q, which read as digits, and without the A of the first log. */
const PREFIX_LETTERS = 'BCDEFGHJKLMNPRSTUVWXYZ';

/** Drawn by lot, because two copies cannot agree on who takes the next letter. */
export function freshLog(logs: readonly string[]): string {
  const letter = (): string => PREFIX_LETTERS.charAt(randomInt(PREFIX_LETTERS.length));
  let prefix = logs.length === 0 ? 'A' : letter() + letter();
  while (logs.some((log) => prefixOf(log) === prefix)) prefix += letter();
  return `${prefix}-${randomUUID()}`;
}

/** Its numbers are no longer its own: it has forked, or another log has drawn the same letters. */
export function sharesLetters(log: string, logs: Iterable<string>): boolean {
  return [...logs].some((other) => other !== log && prefixOf(other) === prefixOf(log));
}
