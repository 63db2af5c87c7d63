import type { Connection } from './database';
import type { PersonalRow } from './personal-data';

/** An event as it travels between stations. */
export interface Parcel {
  readonly body: string;
  readonly hash: string;
  readonly personal?: Omit<PersonalRow, 'event'>;
}

/** One text, a line for each part: JSON holds no raw line feed. */
export function pack({ hash, body, personal }: Parcel): string {
  return personal ? `${hash}\n${body}\n${personal.salt}\n${personal.data}` : `${hash}\n${body}`;
}

export function unpack(item: unknown): Parcel {
  const [hash = '', body = '', salt, data = ''] = typeof item === 'string' ? item.split('\n') : [];
  return { hash, body, personal: salt === undefined ? undefined : { salt, data } };
}

/** All that is stored, packed by SQLite, which is quicker. By log, each in its order. */
export function storedPacked(database: Connection): Map<string, string[]> {
  const query = `SELECT concat_ws(char(10), hash, body, salt, data)
    FROM events LEFT JOIN personal ON personal.event = events.hash WHERE log = ? ORDER BY seq`;
  const items = database.prepare<[string], string>(query).pluck();
  const logs = database.prepare<[], string>('SELECT log FROM heads').pluck().all();
  return new Map(logs.map((log) => [log, items.all(log)]));
}
