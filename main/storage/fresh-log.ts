import { randomInt, randomUUID } from 'node:crypto';
import { prefixOf } from '../../shared/record/event';

/** Without I, O and Q, which read as digits, and without the A of the first log. */
const PREFIX_LETTERS = 'BCDEFGHJKLMNPRSTUVWXYZ';

/** A new log's name. Its letters are random, because unlinked stations cannot agree on who takes which. */
export function freshLog(logs: readonly string[]): string {
  const letter = (): string => PREFIX_LETTERS.charAt(randomInt(PREFIX_LETTERS.length));
  let prefix = logs.length === 0 ? 'A' : letter() + letter();
  while (logs.some((log) => prefixOf(log) === prefix)) prefix += letter();
  return `${prefix}-${randomUUID()}`;
}

/**
 * Whether the log's entry numbers are ambiguous: it has forked, or another log has drawn the same
 * letters.
 */
export function sharesLetters(log: string, logs: Iterable<string>): boolean {
  return [...logs].some((other) => other !== log && prefixOf(other) === prefixOf(log));
}
