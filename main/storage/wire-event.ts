import { expectedFile, storedFiles } from './attached-files';
import { parseBody } from './chain';
import type { Connection } from './database';
import { pointerTo } from './file-pointer';
import type { PersonalRow } from './personal-data';

/** An event as it travels between stations. */
export interface WireEvent {
  readonly body: string;
  readonly hash: string;
  readonly personal?: Omit<PersonalRow, 'event'>;
  readonly file?: Uint8Array;
}

/**
 * An event's parts joined by line feeds, which JSON never contains raw. Yjs copies bytes faster
 * than text, and stores neighbouring items as one run only if each is wrapped in an array.
 */
export type Packed = readonly [event: Uint8Array, file?: Uint8Array];

export function pack({ hash, body, personal, file }: WireEvent): Packed {
  const parts = personal ? [hash, body, personal.salt, personal.data] : [hash, body];
  const event = Buffer.from(parts.join('\n'));
  return file ? [event, file] : [event];
}

const HASH_LENGTH = 64;
const LINE_FEED = 10;

export function unpack(item: unknown): WireEvent {
  const parts: unknown[] = Array.isArray(item) ? item : [];
  const [view, file] = parts;
  if (!(view instanceof Uint8Array)) return { hash: '', body: '' };
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
  // Each part is decoded by itself: V8 parses, hashes and stores a whole text quicker than a slice.
  const hash = bytes.toString('latin1', 0, HASH_LENGTH);
  const end = bytes.indexOf(LINE_FEED, HASH_LENGTH + 1);
  if (file instanceof Uint8Array)
    return { hash, body: bytes.toString('utf8', HASH_LENGTH + 1), file };
  if (end < 0) return { hash, body: bytes.toString('utf8', HASH_LENGTH + 1) };
  const [salt = '', data = ''] = bytes.toString('utf8', end + 1).split('\n');
  return { hash, body: bytes.toString('utf8', HASH_LENGTH + 1, end), personal: { salt, data } };
}

/** The same event with a pointer in place of its file. */
export function withPointer(item: Packed): Packed {
  if (!item[1]) return item;
  const event = parseBody(unpack(item).body);
  const file = expectedFile(event, event.erasures ?? 0);
  return file ? [item[0], pointerTo(file.hash)] : item;
}

const RECORD_SEPARATOR = 30;

function split(all: Buffer): Packed[] {
  const items: Packed[] = [];
  for (let start = 0; start < all.length;) {
    const found = all.indexOf(RECORD_SEPARATOR, start);
    const end = found < 0 ? all.length : found;
    items.push([new Uint8Array(all.buffer, all.byteOffset + start, end - start)]);
    start = end + 1;
  }
  return items;
}

/** All stored events by log, in order. SQLite packs them, which is quicker than doing it here. */
export function storedPacked(database: Connection): Map<string, Packed[]> {
  const query = `SELECT CAST(group_concat(item, char(${RECORD_SEPARATOR})) AS BLOB) FROM (
    SELECT concat_ws(char(10), hash, body, salt, data) AS item
    FROM events LEFT JOIN personal ON personal.event = events.hash WHERE log = ? ORDER BY seq)`;
  const whole = database.prepare<[string], Buffer>(query).pluck();
  const logs = database.prepare<[], string>('SELECT log FROM heads').pluck().all();
  const packed = new Map(logs.map((log) => [log, split(whole.get(log) ?? Buffer.alloc(0))]));
  for (const { log, seq, bytes } of storedFiles(database)) {
    const items = packed.get(log) ?? [];
    items[seq - 1] = [items[seq - 1]?.[0] ?? Buffer.alloc(0), bytes];
  }
  return packed;
}
