import { appendFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { messageOf } from '../../shared/base/refusal';
import { causeOf, errorCode } from './file-errors';

const MAX_SIZE = 200_000;
const MAX_UNWRITTEN = 200;

let file: string | undefined;
/** Log lines that could not be written yet, as on a full disk. */
const unwritten: string[] = [];
let previous = '';

export function keepFaultsIn(path: string): void {
  file = path;
}

/** Keeps only file names and line numbers, since a full path may contain a user's name. */
export function framesOf(stack: string): string[] {
  return (stack.match(/[\w.-]+\.(?:js|ts|tsx):\d+:\d+/g) ?? []).slice(0, 8);
}

/** `words` must be the program's own, and never anything that someone has typed. */
export function logLine(words: string): void {
  if (words === previous) return;
  previous = words;
  unwritten.push(`${new Date().toISOString()} ${words}\n`);
  try {
    if (file === undefined) throw new Error('There is no log file.');
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_SIZE)
      renameSync(file, `${file}.alt`);
    appendFileSync(file, unwritten.join(''));
    unwritten.length = 0;
  } catch {
    unwritten.splice(0, unwritten.length - MAX_UNWRITTEN);
  }
}

/** Prints the error to the console, and logs it without its message, which might quote an entry. */
export function logFault(place: string, error: unknown): void {
  console.error(`${place}: ${causeOf(error)}`);
  const { name = 'Fehler', stack = '' } = error instanceof Error ? error : {};
  logLine(
    [place, name, errorCode(error), ...framesOf(stack.replace(messageOf(error), ''))]
      .filter(Boolean)
      .join(' '),
  );
}

/** Runs a chore and only logs its failure, so that it is not mistaken for a failure to save. */
export function attempt(place: string, chore: () => void): void {
  try {
    chore();
  } catch (error) {
    logFault(place, error);
  }
}

export function loggedFaults(): string {
  const files = file === undefined ? [] : [`${file}.alt`, file].filter((path) => existsSync(path));
  return [...files.map((path) => readFileSync(path, 'utf8')), ...unwritten].join('');
}
