import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Refusal } from '../../shared/base/refusal';
import { refusalFor } from '../diagnostics/file-errors';
import { retryWhileLocked, retryWhileLockedSync } from './retry-while-locked';

const SQLITE_COMPANIONS = ['', '-wal', '-shm', '-journal'];

const remove = (path: string): void => retryWhileLockedSync(() => rmSync(path, { force: true }));

export function removeDatabase(path: string): void {
  for (const suffix of SQLITE_COMPANIONS) remove(path + suffix);
}

/** Replaces `to` atomically. `from` must be a single file, without a write-ahead log. */
export function replaceDatabase(from: string, to: string): void {
  for (const suffix of SQLITE_COMPANIONS.slice(1)) remove(to + suffix);
  retryWhileLockedSync(() => renameSync(from, to));
}

export function renameDatabase(from: string, to: string): void {
  for (const suffix of SQLITE_COMPANIONS)
    if (existsSync(from + suffix))
      retryWhileLockedSync(() => renameSync(from + suffix, to + suffix));
}

export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${randomUUID()}.tmp`);

/** Removes temporary files left by a crash, which may hold personal data. */
export function removeTemporaries(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  for (const name of names.filter((candidate) => /^\.[\da-f-]{36}\.tmp/.test(candidate)))
    rmSync(join(folder, name));
}

/** Lets `write` fill a file beside `path`, and moves it there only once it is whole and on disk. */
export async function writeWhole<Result>(
  path: string,
  write: (temporary: string) => Promise<Result> | Result,
): Promise<Result> {
  const temporary = temporaryBeside(path);
  try {
    await (await open(temporary, 'wx')).close();
    const result = await write(temporary);
    const file = await open(temporary, 'r+');
    await file.sync().finally(() => file.close());
    await retryWhileLocked(() => rename(temporary, path));
    return result;
  } catch (error) {
    try {
      removeDatabase(temporary);
    } catch {
      // The folder is gone or read-only, which the refusal says.
    }
    throw error instanceof Refusal ? error : refusalFor(path, error);
  }
}
