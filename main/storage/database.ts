import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../shared/base/refusal';
import { errorCode } from '../diagnostics/file-errors';
import { isOnNetwork } from './network-drive';

export type Connection = Database.Database;

export interface FileFormat {
  readonly applicationId: number;
  /** The n-th script takes a file from `user_version` n − 1 to n. A released one never changes. */
  readonly migrations: readonly string[];
}

export const NEWER_VERSION =
  'Die Datei stammt aus einer neueren Programmversion. Bitte ELW aktualisieren.';

export function versionOf(database: Connection): number {
  return Number(database.pragma('user_version', { simple: true }));
}

function migrate(database: Connection, { applicationId, migrations }: FileFormat): void {
  const version = versionOf(database);
  if (version > migrations.length) throw new Refusal(NEWER_VERSION);
  if (version === migrations.length) return;
  if (version > 0) {
    database.prepare('VACUUM INTO ?').run(`${database.name}.v${version}-${Date.now()}.backup`);
  }
  database.transaction(() => {
    for (const script of migrations.slice(version)) database.exec(script);
    database.pragma(`application_id = ${applicationId}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}

/** For a file that is thrown away, or whose personal data has been erased. */
export function removeMigrationBackups(path: string): void {
  const isBackup = (name: string): boolean =>
    name.startsWith(`${basename(path)}.v`) && name.endsWith('.backup');
  for (const name of readdirSync(dirname(path)).filter(isBackup)) rmSync(join(dirname(path), name));
}

/** Tries to turn on WAL mode. It needs shared memory, which is missing or unreliable on network drives. */
function takesWal(database: Connection): boolean {
  if (!database.memory && isOnNetwork(database.name)) return false;
  try {
    const mode = database.pragma('journal_mode = WAL', { simple: true });
    // Read once, since only that maps the shared memory.
    versionOf(database);
    return mode === 'wal';
  } catch (error) {
    if (/^SQLITE_(IOERR_SHM|CANTOPEN)/.test(errorCode(error))) return false;
    throw error;
  }
}

/** Leaves WAL mode. The exclusive lock lets SQLite read an existing write-ahead log without shared memory. */
export function useRollbackJournal(database: Connection): void {
  database.pragma('locking_mode = EXCLUSIVE');
  database.pragma('journal_mode = DELETE');
  database.pragma('locking_mode = NORMAL');
  versionOf(database);
}

/** Rolls back a commit that a crash interrupted in a file without WAL. A read-only connection cannot. */
export function rollBack(path: string): void {
  if (!existsSync(`${path}-journal`)) return;
  const database = new Database(path, { fileMustExist: true });
  try {
    versionOf(database);
  } finally {
    database.close();
  }
}

/** Opens or creates a database at the newest version, set so that a commit survives a power cut. */
export function openDurable(path: string, format: FileFormat): Connection {
  const database = new Database(path);
  try {
    migrate(database, format);
    const wal = takesWal(database);
    if (!wal) useRollbackJournal(database);
    // Without WAL, deleting the journal is the commit, and only EXTRA syncs that deletion.
    database.pragma(`synchronous = ${wal ? 'FULL' : 'EXTRA'}`);
    database.pragma('fullfsync = ON');
    database.pragma('secure_delete = ON');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Folds the write-ahead log in, so that what remains is one file that opens on any medium. */
export function closeAsSingleFile(database: Connection): void {
  try {
    database.pragma('busy_timeout = 0');
    database.pragma('journal_mode = DELETE');
  } catch {
    // Someone else is reading. The file stays in WAL mode, which is just as valid.
  } finally {
    database.close();
  }
}

/** 5 MB instead of 16. An incident's pages are mostly read once, and the process would keep the memory. */
export function useSmallCache(database: Connection): void {
  database.pragma('cache_size = -5000');
}
