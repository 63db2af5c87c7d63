import { basename } from 'node:path';
import { messageOf, Refusal } from '../../shared/base/refusal';

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(ENOENT|ENOTDIR)$/, 'Datei oder Ordner nicht gefunden'],
  [/^EISDIR$/, 'Das ist ein Ordner, keine Datei'],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_CANTOPEN)/, 'Kein Zugriff oder schreibgeschützt'],
  [/^(ENOSPC|SQLITE_FULL)/, 'Der Datenträger ist voll'],
  [/^(EBUSY|SQLITE_BUSY)/, 'Ein anderes Programm sperrt die Datei'],
  [/^(EIO|SQLITE_IOERR)/, 'Der Datenträger meldet einen Fehler'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'Die Datei ist beschädigt'],
];

/** Why an operation on a file failed, in the crew's words where the cause is a known one. */
export function causeOf(error: unknown): string {
  const known = CAUSES.find(([code]) => code.test(errorCode(error)));
  return known ? `${known[1]}.` : messageOf(error);
}

export function refusalFor(path: string, error: unknown): Refusal {
  return new Refusal(`„${basename(path)}“: ${causeOf(error)}`);
}

/** Runs `action`, and names the file in whatever it throws. */
export function onFile<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw refusalFor(path, error);
  }
}
