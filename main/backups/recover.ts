import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { z } from 'zod';
import type { EventBody } from '../../shared/record/event';
import { parseBody, type LogHead } from '../storage/chain';
import type { IncidentWriter } from '../storage/incident-writer';
import { withScratchFile } from '../storage/scratch-file';
import type { WireEvent } from '../storage/wire-event';

export interface RecoveredEvent extends WireEvent {
  readonly event: EventBody;
}

/** The events and log heads that could be read from damaged files. They are not verified yet. */
export interface Recovered {
  readonly found: RecoveredEvent[];
  readonly heads: LogHead[];
}

function ifPossible<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function parseIfPossible(wireEvent: WireEvent): RecoveredEvent[] {
  const event = ifPossible(() => parseBody(wireEvent.body));
  return event ? [{ ...wireEvent, event }] : [];
}

/**
 * Finds rows in the raw bytes, where each JSON body is followed by its hash. It works without
 * SQLite's page structure, but misses rows that span pages.
 */
function scanBytes(path: string): RecoveredEvent[] {
  const bytes = ifPossible(() => readFileSync(path, 'latin1')) ?? '';
  return [
    ...bytes.matchAll(/(\{"id":"[\w.-]+","log":"[ -\xff]{100,4096}?\})([\da-f]{64})/g),
  ].flatMap(([, body = '', hash = '']) =>
    parseIfPossible({ hash, body: Buffer.from(body, 'latin1').toString() }),
  );
}

const rowSchema = z.object({ body: z.string(), hash: z.string() });
const secretSchema = z.object({ salt: z.string(), data: z.string() });
const headsSchema = z.array(
  z.object({ log: z.string(), seq: z.int().min(0).max(1e7), hash: z.string() }),
);
/** How many missing row ids in a row end the search. One damaged page can hide thousands. */
const LONGEST_GAP = 20_000;

/** Row by row, so that a broken page costs only its own rows. */
function queryRows(database: Database.Database, alsoFound: readonly RecoveredEvent[]): Recovered {
  ifPossible(() => database.unsafeMode().pragma('writable_schema = ON'));
  const lookup = (query: string): ((key: string | number) => unknown) => {
    const statement = ifPossible(() => database.prepare(query));
    return (key) => ifPossible(() => statement?.get(key));
  };
  const row = lookup('SELECT body, hash FROM events WHERE rowid = ?');
  const secret = lookup('SELECT salt, data FROM personal WHERE event = ?');
  const file = lookup('SELECT bytes FROM files WHERE event = ?');
  const heads =
    ifPossible(() => headsSchema.parse(database.prepare('SELECT * FROM heads').all())) ?? [];
  // The bytes of an attached file may hold another incident's rows.
  const found = alsoFound.filter(
    ({ event }) => heads.length === 0 || heads.some(({ log }) => log === event.log),
  );
  for (let rowid = 1, gap = 0; gap < LONGEST_GAP; rowid++, gap++) {
    const wireEvent = rowSchema.safeParse(row(rowid)).data;
    if (!wireEvent) continue;
    found.push(...parseIfPossible(wireEvent));
    gap = 0;
  }
  return {
    found: found.map((candidate) => ({
      ...candidate,
      personal: secretSchema.safeParse(secret(candidate.hash)).data,
      file: z.object({ bytes: z.instanceof(Buffer) }).safeParse(file(candidate.hash)).data?.bytes,
    })),
    heads,
  };
}

/** Works on a copy, since opening a database can write to it. */
export function recoverFromFile(path: string): Promise<Recovered> {
  return withScratchFile((copy) => {
    const suffixes = ['', '-wal'].filter((suffix) => existsSync(path + suffix));
    const found = suffixes.flatMap((suffix) => scanBytes(path + suffix));
    for (const suffix of suffixes) ifPossible(() => copyFileSync(path + suffix, copy + suffix));
    const database = ifPossible(() => new Database(copy));
    try {
      return Promise.resolve(database ? queryRows(database, found) : { found, heads: [] });
    } finally {
      database?.close();
    }
  });
}

export const NOTHING_RECOVERED: Recovered = { found: [], heads: [] };

/** What an open incident still holds in memory. */
export function recoverFromMemory(writer: IncidentWriter | undefined): Recovered {
  const found = writer?.entries().map(({ event, row: { body, hash }, personal, file }) => ({
    ...{ event, body, hash },
    personal,
    file: file?.bytes,
  }));
  return { found: found ?? [], heads: [] };
}

/**
 * Joins several finds. An event that a fork has moved into a branch is dropped from its old log,
 * where an older backup still has it.
 */
export function combineRecovered(parts: readonly Recovered[]): Recovered {
  const found = parts.flatMap((part) => part.found);
  const moved = new Set(found.flatMap(({ event }) => event.branch?.hash ?? []));
  const stays = ({ hash }: { hash: string }): boolean => !moved.has(hash);
  return { found: found.filter(stays), heads: parts.flatMap(({ heads }) => heads).filter(stays) };
}
