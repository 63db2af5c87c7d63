import { copyFileSync, statSync } from 'node:fs';
import type { Statement } from 'better-sqlite3';
import { Refusal } from '../../shared/base/refusal';
import type { EventBody } from '../../shared/record/event';
import { errorCode, onFile } from '../diagnostics/file-errors';
import { appender, type Append } from './append';
import { replacePointers } from './attached-files';
import { chained, damaged, emptyHead, type LogHead } from './chain';
import { copyVerifier } from './check-copy';
import { closeAsSingleFile, openDurable, useSmallCache, type Connection } from './database';
import { stampOf, type FileStamp } from './file-stamp';
import { setAsidePath } from './incident-folder';
import { INCIDENT_FORMAT, openReadOnly } from './incident-format';
import type { ClockedHead, Sealed } from './incoming';
import { scrub } from './personal-data';
import type { IncidentRecord } from './read-incident';
import { SideData } from './side-data';
import { removeDatabase, replaceDatabase, temporaryBeside } from './write-whole';

/** Reports that the open file was removed, overwritten or damaged, and has been rewritten from memory. */
export interface Loss {
  /** The new path of the file that was found in its place, if there was one. */
  readonly setAside: string | undefined;
  /** Nobody removed or overwrote it: its tables were damaged when it was opened. */
  readonly wasDamaged?: boolean;
}

function headsOf(entries: readonly Sealed[]): ClockedHead[] {
  const lastRows = new Map<string, ClockedHead>();
  for (const { row } of entries) lastRows.set(row.log, row);
  return [...lastRows.values()].map(({ log, seq, hash, clock }) => ({ log, seq, hash, clock }));
}

/**
 * An incident's file while it is open for writing. SQLite goes on committing to a file that has been
 * moved, deleted or overwritten, so all that is stored is also kept in memory, to write it anew.
 */
export class IncidentFile {
  readonly heads = new Map<string, ClockedHead>();
  database: Connection;
  onLoss: (loss: Loss) => void = () => undefined;
  private events: EventBody[];
  private sideData: SideData;
  private store: Append;
  /** The file as this process left it, and the inode of its write-ahead log. */
  private known: FileStamp & { readonly wal: string };
  private setAside: string | undefined;
  private dataVersion: unknown;
  private versionQuery: Statement | undefined;
  private checkTables: IncidentRecord['checkTables'];

  constructor(path: string, { events, heads, checkTables }: Omit<IncidentRecord, 'state'>) {
    this.checkTables = checkTables;
    this.events = [...events];
    for (const head of heads) {
      const clock = events.findLast((event) => event.log === head.log)?.clock ?? '';
      this.heads.set(head.log, { ...head, clock });
    }
    this.database = IncidentFile.connect(path);
    this.store = appender(this.database);
    this.sideData = SideData.of(this.database);
    this.known = this.stamp();
  }

  private static connect(path: string): Connection {
    const database = openDurable(path, INCIDENT_FORMAT);
    // Only `checkpoint` then writes to the main file, so any other change to it is someone else's.
    database.pragma('wal_autocheckpoint = 0');
    useSmallCache(database);
    return database;
  }

  private reconnect(path: string): void {
    this.database = onFile(path, () => IncidentFile.connect(path));
    this.store = appender(this.database);
    this.known = this.stamp();
    this.dataVersion = undefined;
    this.versionQuery = undefined;
    this.checkTables = undefined;
  }

  get path(): string {
    return this.database.name;
  }

  get hasWal(): boolean {
    return this.known.wal !== '';
  }

  private stamp(): IncidentFile['known'] {
    return { ...stampOf(this.path), wal: stampOf(`${this.path}-wal`).inode };
  }

  /** Wraps every write to the main file and notes its new stamp, so that `secure` sees no foreign change. */
  private trackingWrite(write: () => void): void {
    try {
      write();
    } finally {
      this.known = { ...this.known, contents: stampOf(this.path).contents };
    }
  }

  hashAt(log: string, seq: number): string | undefined {
    return this.database
      .prepare<[string, number], string>('SELECT hash FROM events WHERE log = ? AND seq = ?')
      .pluck()
      .get(log, seq);
  }

  /** Rebuilds the stored rows from memory, byte for byte. */
  entries(isWanted: (log: string) => boolean = () => true): Sealed[] {
    const reached = new Map<string, LogHead>();
    const entries = this.events
      .filter(({ log }) => isWanted(log))
      .map((event) => {
        const row = chained(reached.get(event.log) ?? emptyHead(event.log), event);
        reached.set(row.log, row);
        return { event, row, ...this.sideData.forEvent(row.hash) };
      });
    if ([...reached.values()].some(({ log, hash }) => this.heads.get(log)?.hash !== hash))
      throw damaged('Die Aufzeichnung lässt sich nicht neu schreiben.');
    return entries;
  }

  private remember(entries: readonly Sealed[], heads: readonly ClockedHead[]): void {
    for (const head of heads) this.heads.set(head.log, head);
    for (const { event } of entries) this.events.push(event);
    this.sideData.add(entries);
  }

  /** Like every write, it must follow `secure` with no `await` in between. */
  append(entries: readonly Sealed[]): void {
    const heads = headsOf(entries);
    if (this.hasWal) this.store(entries, heads);
    else this.trackingWrite(() => this.store(entries, heads));
    this.remember(entries, heads);
  }

  awaits(fileHash: string): boolean {
    return this.sideData.awaits(fileHash);
  }

  keepFile(fileHash: string, bytes: Uint8Array): void {
    const write = (): void => replacePointers(this.database, fileHash, bytes);
    if (this.hasWal) write();
    else this.trackingWrite(write);
    this.sideData.replacePointers(fileHash, bytes);
  }

  /** Replaces the whole record in one commit. It is the only way rows are deleted, and is for forks only. */
  replace(entries: readonly Sealed[]): void {
    const { database } = this;
    const heads = headsOf(entries);
    const guard = database
      .prepare<[], string>(`SELECT sql FROM sqlite_schema WHERE name = 'events_never_go'`)
      .pluck()
      .get();
    this.trackingWrite(
      database.transaction(() => {
        database.exec(`DROP TRIGGER IF EXISTS events_never_go;
          DELETE FROM events; DELETE FROM heads; DELETE FROM personal; DELETE FROM files;
          ${guard ?? ''}`);
        this.store(entries, heads);
      }),
    );
    this.events = [];
    this.sideData = new SideData();
    this.heads.clear();
    this.remember(entries, heads);
  }

  inOneCommit(fill: () => void): void {
    this.trackingWrite(this.database.transaction(fill));
  }

  checkpoint({ scrubbing }: { readonly scrubbing: boolean }): void {
    this.trackingWrite(() => {
      if (scrubbing) scrub(this.database);
      this.database.pragma('wal_checkpoint(PASSIVE)');
    });
  }

  /** Writes the record from memory to a file beside `path`, and hands that to `install`. */
  private writeAnew(path: string, install: (temporary: string) => void): void {
    const temporary = temporaryBeside(path);
    try {
      const database = openDurable(temporary, INCIDENT_FORMAT);
      try {
        appender(database)(this.entries(), this.heads.values());
        database.pragma('journal_mode = DELETE');
      } finally {
        database.close();
      }
      install(temporary);
    } finally {
      removeDatabase(temporary);
    }
  }

  /** Saves a copy when the file itself cannot be read, as on an unplugged stick. */
  saveFromMemory(path: string): void {
    onFile(path, () => this.writeAnew(path, (temporary) => replaceDatabase(temporary, path)));
  }

  private holdsRecord(): boolean {
    try {
      const database = openReadOnly(this.path);
      try {
        const heads = [...this.heads.values()];
        copyVerifier(heads)(database);
        const count = database.prepare('SELECT count(*) FROM events').pluck().get();
        return (
          count === this.events.length &&
          heads.every(({ hash }) =>
            database.prepare('SELECT 1 FROM heads WHERE hash = ?').get(hash),
          )
        );
      } finally {
        database.close();
      }
    } catch {
      return false;
    }
  }

  private hasSoundTables(): boolean {
    try {
      this.checkTables?.(this.database);
    } catch (error) {
      if (error instanceof Refusal || errorCode(error).startsWith('SQLITE_CORRUPT')) return false;
      throw error;
    }
    this.checkTables = undefined;
    return true;
  }

  /** Another connection may have stored an attached file, which memory must hold too. */
  private refreshIfChanged(): void {
    if (!this.sideData.hasFiles) return;
    this.versionQuery ??= this.database.prepare('PRAGMA data_version').pluck();
    const version = this.versionQuery.get();
    if (version !== this.dataVersion) this.sideData.refreshFiles(this.database);
    this.dataVersion = version;
  }

  /**
   * Makes sure that the file at `path` holds the whole record, rewriting it from memory if not.
   * Throws if it cannot.
   */
  secure(): void {
    const { path, known, database } = this;
    if (database.inTransaction) return;
    const found = this.stamp();
    const isSameFile = found.inode === known.inode;
    const isUnchanged = isSameFile && found.contents === known.contents;
    const isConnected = database.open && isSameFile && found.wal === known.wal;
    const wasDamaged = isConnected && isUnchanged && !this.hasSoundTables();
    if (isConnected && isUnchanged && !wasDamaged) {
      this.refreshIfChanged();
      return;
    }
    // The file was touched but is intact. Reconnect anyway, as SQLite's cache may be stale.
    if (isConnected && !wasDamaged && this.holdsRecord()) {
      database.close();
      this.reconnect(path);
      return;
    }
    this.writeAnew(path, (temporary) => {
      // Save the foreign file first: closing would write this record's write-ahead log into it.
      const isWorthKeeping = wasDamaged || !isUnchanged;
      if (isWorthKeeping && database.open && statSync(path, { throwIfNoEntry: false })?.size) {
        const aside = setAsidePath(path);
        copyFileSync(path, aside);
        this.setAside = aside;
      }
      database.close();
      replaceDatabase(temporary, path);
    });
    this.reconnect(path);
    const { setAside } = this;
    this.setAside = undefined;
    this.onLoss({ setAside, ...(wasDamaged && { wasDamaged }) });
  }

  /** Goes on in a file that holds the same record. */
  switchTo(path: string): void {
    const left = this.database;
    this.reconnect(path);
    closeAsSingleFile(left);
  }

  close(): void {
    closeAsSingleFile(this.database);
  }
}
