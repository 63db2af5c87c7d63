import { hash, randomBytes } from 'node:crypto';
import { compiled } from '../../shared/base/compiled';
import type { EventBody } from '../../shared/record/event';
import { identitySchema, type Identities, type Identity } from '../../shared/record/identity';
import { personalDataErased } from '../../shared/scene/personal-data/events';
import { damaged } from './chain';
import { removeMigrationBackups, type Connection } from './database';

export interface PersonalRow {
  /** The hash of the event that it belongs to. */
  readonly event: string;
  /** Erased with the data, so that the hash left in the event cannot be tried against names. */
  readonly salt: string;
  readonly data: string;
}

export type SaltedIdentity = Omit<PersonalRow, 'event'>;

export function salted(identity: Identity): SaltedIdentity {
  return { salt: randomBytes(16).toString('hex'), data: JSON.stringify(identity) };
}

export function hashOf({ salt, data }: SaltedIdentity): string {
  return hash('sha256', `${salt}\n${data}`);
}

export const erases = ({ type }: Pick<EventBody, 'type'>): boolean =>
  type === personalDataErased.type;

/** Whether an event's personal data must still be there: only if its writer knew of every erasure. */
export function hasIdentity(
  { personal, erasures = 0 }: EventBody,
  erasuresInRecord: number,
): boolean {
  return personal !== undefined && erasures === erasuresInRecord;
}

const storedIdentity = compiled(identitySchema);

/** Each row must match its event's hash, and may be missing only through an erasure. */
export function verifiedIdentities(
  database: Connection,
  events: readonly EventBody[],
  hashes: readonly string[],
): Identities {
  const rows = new Map(
    database
      .prepare<[], PersonalRow>('SELECT * FROM personal')
      .all()
      .map((row) => [row.event, row]),
  );
  const erasures = events.filter(erases).length;
  const kept: { event: EventBody; hash: string }[] = [];
  events.forEach((event, index) => {
    if (hasIdentity(event, erasures)) kept.push({ event, hash: hashes[index] ?? '' });
  });
  if (rows.size > kept.length) throw damaged('Sie enthält Personalien ohne Eintrag.');
  return Object.fromEntries(
    kept.map(({ event: { id, number, personal }, hash }) => {
      const row = rows.get(hash);
      if (!row || hashOf(row) !== personal)
        throw damaged(`Die Personalien zu ${number} fehlen oder wurden verändert.`);
      return [id, storedIdentity().parse(JSON.parse(row.data))];
    }),
  );
}

/** Rewrites the file and empties its write-ahead log, where deleted rows would otherwise linger. */
export function scrub(database: Connection): void {
  removeMigrationBackups(database.name);
  database.exec('VACUUM');
  if (database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) !== 0) {
    throw new Error('Ein anderes Programm liest die Datei; das Löschen wird wiederholt.');
  }
}
