import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { Refusal } from '../../shared/base/refusal';
import {
  NEWER_VERSION,
  useSmallCache,
  versionOf,
  type Connection,
  type FileFormat,
} from './database';
import { isEncrypted } from './encrypted-file';
import { incident001 } from './migrations/incident-001';
import { incident002 } from './migrations/incident-002';

export const INCIDENT_FORMAT: FileFormat = {
  applicationId: Buffer.from('ELW1').readInt32BE(),
  migrations: [incident001, incident002],
};

const NO_INCIDENT = 'Das ist keine ELW-Einsatzdatei.';

/** Reads the header without SQLite, which can leave files beside a foreign database just by opening it. */
function sqliteHeader(path: string): Buffer | undefined {
  const header = Buffer.alloc(100);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header.toString('latin1', 0, 16) === 'SQLite format 3\0' ? header : undefined;
}

export function isDatabase(path: string): boolean {
  return (
    statSync(path, { throwIfNoEntry: false })?.isFile() === true && Boolean(sqliteHeader(path))
  );
}

function checkHeader(path: string): void {
  const header = sqliteHeader(path);
  if (!header && isEncrypted(path))
    throw new Refusal('Die Datei ist verschlüsselt. Bitte über „Einsatzdatei öffnen“ einlesen.');
  if (header?.readInt32BE(68) !== INCIDENT_FORMAT.applicationId) throw new Refusal(NO_INCIDENT);
  if (header.readInt32BE(60) > INCIDENT_FORMAT.migrations.length) throw new Refusal(NEWER_VERSION);
}

export function openReadOnly(path: string): Connection {
  // Closing a file outside SQLite would drop the locks that this process holds on it.
  if (!existsSync(`${path}-shm`) || !existsSync(path)) checkHeader(path);
  const database = new Database(path, { readonly: true, fileMustExist: true });
  try {
    if (database.pragma('application_id', { simple: true }) !== INCIDENT_FORMAT.applicationId)
      throw new Refusal(NO_INCIDENT);
    if (versionOf(database) > INCIDENT_FORMAT.migrations.length) throw new Refusal(NEWER_VERSION);
    useSmallCache(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
