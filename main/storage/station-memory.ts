import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../shared/base/refusal';
import { errorCode, refusalFor } from '../diagnostics/file-errors';
import type { LogHead } from './chain';
import type { Connection } from './database';
import { identify } from './station-identity';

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
      CREATE TABLE IF NOT EXISTS launch
        (one INTEGER PRIMARY KEY, id TEXT, host TEXT, machine TEXT, stamp TEXT);
      CREATE TABLE IF NOT EXISTS notices (key TEXT PRIMARY KEY, text TEXT);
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

/**
 * Which incident is running, and how far this station has written each log. Losing it loses no
 * entry: the incidents go on in new logs. Its lock, which the system drops when the process dies,
 * keeps a second station out of the folder.
 */
export class StationMemory {
  readonly stationId: string;
  private readonly database: Connection;
  private readonly saveHead: Database.Statement<[string, string, number, string]>;

  constructor(path: string) {
    this.database = openOrRenew(path);
    this.stationId = identify(this.database);
    this.saveHead = this.database.prepare('REPLACE INTO logs VALUES (?, ?, ?, ?)');
  }

  private placeOf(file: string): string {
    return `${this.stationId}\n${file}`;
  }

  /**
   * Whether this station wrote the log's end, and so may continue it. False for a copied or
   * restored file.
   */
  wrote(file: string, head: LogHead): boolean {
    const last = this.database
      .prepare<[string], LogHead>('SELECT log, seq, hash FROM logs WHERE place = ?')
      .get(this.placeOf(file));
    // The file can be ahead: it is committed first, and this memory is not synced on each entry.
    return last?.log === head.log && (head.seq > last.seq || head.hash === last.hash);
  }

  noteWritten(file: string, { log, seq, hash }: LogHead): void {
    this.saveHead.run(this.placeOf(file), log, seq, hash);
  }

  /** What the crew has not yet confirmed reading, by incident. */
  notices(): Map<string, string> {
    const query = this.database.prepare<[], [string, string]>('SELECT key, text FROM notices');
    return new Map(query.raw().all());
  }

  noteNotice(key: string, text: string | undefined): void {
    if (text === undefined) this.database.prepare('DELETE FROM notices WHERE key = ?').run(key);
    else this.database.prepare('REPLACE INTO notices VALUES (?, ?)').run(key, text);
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
