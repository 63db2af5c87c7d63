import Database from 'better-sqlite3';
import { onFile } from '../diagnostics/file-errors';
import { useRollbackJournal, useSmallCache, type Connection } from './database';
import { openReadOnly } from './incident-format';
import { writeWhole } from './write-whole';

const ALL_PAGES = 0x7fffffff;

/**
 * Copies in one step, as SQLite restarts a backup after any commit between steps. `check` may
 * refuse the copy.
 */
export function copyDatabase(
  source: Connection,
  to: string,
  check?: (copy: Connection) => void,
): Promise<void> {
  return writeWhole(to, async (temporary) => {
    await source.backup(temporary, { progress: () => ALL_PAGES });
    const copy = new Database(temporary);
    try {
      useRollbackJournal(copy);
      useSmallCache(copy);
      check?.(copy);
    } finally {
      copy.close();
    }
  });
}

/** Goes through SQLite's backup API, so the copy is whole even while a station writes. */
export async function copyIncident(
  from: string,
  to: string,
  check?: (copy: Connection) => void,
): Promise<void> {
  const source = onFile(from, () => openReadOnly(from));
  try {
    await copyDatabase(source, to, check);
  } finally {
    source.close();
  }
}
