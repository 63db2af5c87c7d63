import { hash } from 'node:crypto';
import Database from 'better-sqlite3';
import { attachmentSchema, FILE_ATTACHED } from '../../shared/coordination/attachments/attachment';
import type { EventBody } from '../../shared/record/event';
import { damaged } from './chain';
import { versionOf, type Connection } from './database';
import { pointedAt, pointerTo } from './file-pointer';

export interface StoredFile {
  readonly personal: boolean;
  readonly bytes: Uint8Array;
}

/** A pointer counts as the file that it stands in for. */
export const hashOfFile = (bytes: Uint8Array): string => pointedAt(bytes) ?? hash('sha256', bytes);

/**
 * The file that must be stored with an event, if any. A personal file is gone after an erasure that
 * the event's writer did not know of.
 */
export function expectedFile(
  { type, data, erasures = 0 }: EventBody,
  erasuresInRecord: number,
): { hash: string; personal: boolean } | undefined {
  const file = type === FILE_ATTACHED ? attachmentSchema.safeParse(data).data : undefined;
  return file?.personal && erasures !== erasuresInRecord ? undefined : file;
}

/** An incident of the first format version is read as it is, and has no table of files. */
const holdsFiles = (database: Connection): boolean => versionOf(database) >= 2;

function fileOrPointer(database: Connection, eventId: string): Buffer | undefined {
  if (!holdsFiles(database)) return undefined;
  const query = `SELECT bytes FROM files WHERE event IN
    (SELECT hash FROM events WHERE type = '${FILE_ATTACHED}' AND id = ?)`;
  return database.prepare<[string], Buffer>(query).pluck().get(eventId);
}

/** Undefined if the file is erased, or has not arrived from its station yet. */
export function storedFile(database: Connection, eventId: string): Buffer | undefined {
  const bytes = fileOrPointer(database, eventId);
  return bytes && pointedAt(bytes) === undefined ? bytes : undefined;
}

export function replacePointers(database: Connection, fileHash: string, bytes: Uint8Array): void {
  database
    .prepare('UPDATE files SET bytes = @bytes WHERE length(bytes) = length(@old) AND bytes = @old')
    .run({ bytes, old: pointerTo(fileHash) });
}

/** Replaces the attached files in a temporary copy with pointers, so that it can cross a poor link. */
export function leaveOnlyPointers(copyPath: string): void {
  const database = new Database(copyPath, { fileMustExist: true });
  try {
    database.pragma('journal_mode = MEMORY');
    database.pragma('synchronous = OFF');
    database.function('pointer_to', (fileHash) => pointerTo(String(fileHash)));
    const replace = `UPDATE files SET bytes = pointer_to(body ->> '$.data.hash')
      FROM events WHERE events.hash = files.event`;
    if (database.prepare(replace).run().changes > 0) database.exec('VACUUM');
  } finally {
    database.close();
  }
}

export function storedFiles(database: Connection): { log: string; seq: number; bytes: Buffer }[] {
  if (!holdsFiles(database) || !database.prepare('SELECT 1 FROM files').get()) return [];
  const query = 'SELECT log, seq, bytes FROM events JOIN files ON files.event = events.hash';
  return database.prepare<[], ReturnType<typeof storedFiles>[number]>(query).all();
}

/** Each file must match its event's hash, and may be missing only through an erasure. */
export function verifyFiles(
  database: Connection,
  events: readonly EventBody[],
  erasures: number,
): void {
  for (const event of events) {
    const expected = expectedFile(event, erasures);
    if (!expected) continue;
    const bytes = fileOrPointer(database, event.id);
    if (!bytes || hashOfFile(bytes) !== expected.hash)
      throw damaged(`Die Datei zu ${event.number} fehlt oder wurde verändert.`);
  }
}
