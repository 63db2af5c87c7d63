import type { StoredFile } from './attached-files';
import type { EventRow } from './chain';
import { versionOf, type Connection } from './database';
import { pointedAt } from './file-pointer';
import type { Sealed } from './incoming';
import { erases, type PersonalRow } from './personal-data';
import type { WireEvent } from './wire-event';

/** An in-memory copy of the personal data and attached files that are stored beside events, by event hash. */
export class SideData {
  private readonly personal = new Map<string, PersonalRow>();
  private readonly files = new Map<string, StoredFile>();

  static of(database: Connection): SideData {
    const sideData = new SideData();
    for (const row of database.prepare<[], PersonalRow>('SELECT * FROM personal').iterate())
      sideData.personal.set(row.event, row);
    if (versionOf(database) < 2) return sideData;
    const files = database.prepare<[], { event: string; personal: number; bytes: Buffer }>(
      'SELECT * FROM files',
    );
    for (const { event, personal, bytes } of files.iterate())
      sideData.files.set(event, { personal: personal !== 0, bytes });
    return sideData;
  }

  get hasFiles(): boolean {
    return this.files.size > 0;
  }

  /** Reloads the files whose size has changed, as when a pointer was replaced. */
  refreshFiles(database: Connection): void {
    const changed = database
      .prepare<[string, number], Buffer>(
        'SELECT bytes FROM files WHERE event = ? AND length(bytes) <> ?',
      )
      .pluck();
    for (const [hash, file] of this.files) {
      const bytes = changed.get(hash, file.bytes.length);
      if (bytes) this.files.set(hash, { ...file, bytes });
    }
  }

  /** Mirrors in memory what `appender` does to the tables. */
  add(entries: readonly Sealed[]): void {
    if (entries.some(({ event }) => erases(event))) {
      this.personal.clear();
      for (const [hash, { personal }] of this.files) if (personal) this.files.delete(hash);
    }
    for (const { row, personal, file } of entries) {
      if (personal) this.personal.set(row.hash, personal);
      if (file) this.files.set(row.hash, file);
    }
  }

  awaits(fileHash: string): boolean {
    return [...this.files.values()].some(({ bytes }) => pointedAt(bytes) === fileHash);
  }

  replacePointers(fileHash: string, bytes: Uint8Array): void {
    for (const [event, file] of this.files)
      if (pointedAt(file.bytes) === fileHash) this.files.set(event, { ...file, bytes });
  }

  forEvent(hash: string): Pick<Sealed, 'personal' | 'file'> {
    return { personal: this.personal.get(hash), file: this.files.get(hash) };
  }

  wireEventOf({ body, hash }: Pick<EventRow, 'body' | 'hash'>): WireEvent {
    const { personal, file } = this.forEvent(hash);
    return { body, hash, ...(personal && { personal }), ...(file && { file: file.bytes }) };
  }
}
