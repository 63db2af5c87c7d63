import Database from 'better-sqlite3';
import { closeAsSingleFile } from './database';
import { onFile } from './file-errors';
import { openReadOnly } from './incident-format';
import { writeWhole } from './write-whole';

/** Goes through SQLite's backup API, so the copy is whole even while a station writes. */
export async function copyIncident(from: string, to: string): Promise<void> {
  const source = onFile(from, () => openReadOnly(from));
  try {
    await writeWhole(to, async (temporary) => {
      await source.backup(temporary);
      closeAsSingleFile(new Database(temporary));
    });
  } finally {
    source.close();
  }
}
