import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../shared/record/refusal';
import type { LogHead } from './chain';
import type { Connection } from './database';
import { errorCode, refusalFor } from './file-errors';

function openLocked(path: string): Connection {
  const database = new Database(path, { timeout: 0 });
  try {
    database.pragma('locking_mode = EXCLUSIVE');
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = NORMAL');
    database.exec(`
      BEGIN EXCLUSIVE;
      CREATE TABLE IF NOT EXISTS logs (place TEXT PRIMARY KEY, log TEXT, seq INTEGER, hash TEXT);
      CREATE TABLE IF NOT EXISTS running (one INTEGER PRIMARY KEY, key TEXT);
      CREATE TABLE IF NOT EXISTS ids (host TEXT PRIMARY KEY, id TEXT);
      COMMIT;
    `);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

function openOrRenew(path: string): Connection {
  try {
    return openLocked(path);
  } catch (error) {
    if (errorCode(error).startsWith('SQLITE_BUSY')) {
      throw new Refusal(`ELW läuft bereits mit dem Datenordner „${dirname(path)}“.`);
    }
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))) throw refusalFor(path, error);
    rmSync(path);
    return openLocked(path);
  }
}

const placeOf = (file: string): string => `${hostname()}\n${file}`;

/**
 * Which incident is running, and how far this station has written each log. Losing it loses no
 * entry: the incidents go on in new logs. Its lock, which the system drops when the process dies,
 * keeps a second station out of the folder.
 */
export class StationMemory {
  private readonly database: Connection;
  private readonly saveHead: Database.Statement<[string, string, number, string]>;

  constructor(path: string) {
    this.database = openOrRenew(path);
    this.saveHead = this.database.prepare('REPLACE INTO logs VALUES (?, ?, ?, ?)');
  }

  /** False for a file copied from elsewhere, and for one restored to an earlier state. */
  wrote(file: string, head: LogHead): boolean {
    const last = this.database
      .prepare<[string], LogHead>('SELECT log, seq, hash FROM logs WHERE place = ?')
      .get(placeOf(file));
    // The file can be ahead: it is committed first, and this memory is not synced on each entry.
    return last?.log === head.log && (head.seq > last.seq || head.hash === last.hash);
  }

  noteWritten(file: string, { log, seq, hash }: LogHead): void {
    this.saveHead.run(placeOf(file), log, seq, hash);
  }

  /** A data folder that is cloned to another computer is another station. */
  stationId(): string {
    this.database.prepare('INSERT OR IGNORE INTO ids VALUES (?, ?)').run(hostname(), randomUUID());
    const query = this.database.prepare<[string], string>('SELECT id FROM ids WHERE host = ?');
    return query.pluck().get(hostname()) ?? '';
  }

  running(): string | undefined {
    return this.database.prepare<[], string>('SELECT key FROM running').pluck().get();
  }

  noteRunning(key: string): void {
    this.database.prepare('REPLACE INTO running VALUES (1, ?)').run(key);
    this.database.pragma('wal_checkpoint(FULL)');
  }

  close(): void {
    this.database.close();
  }
}
