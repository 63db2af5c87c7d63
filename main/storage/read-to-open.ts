import type { EventBody } from '../../shared/record/event';
import {
  agrees,
  chainHash,
  damaged,
  emptyHead,
  parseBody,
  requireEnds,
  requireIntegrity,
  type LogHead,
} from './chain';
import { versionOf, type Connection } from './database';
import { INCIDENT_FORMAT } from './incident-format';
import { readIncident, reading, recordOf, type IncidentRecord } from './read-incident';

/** SQLite's own structure, and the columns that repeat what the bodies and their chains say. */
function checkTables(
  database: Connection,
  events: readonly EventBody[],
  hashes: readonly string[],
): void {
  requireIntegrity(database);
  const rows = database
    .prepare<[], [string, string, number, string, string, string]>(
      'SELECT id, log, seq, clock, type, hash FROM events ORDER BY rowid',
    )
    .raw()
    .all();
  const fits = events.every((event, index) => {
    const [id = '', log = '', seq = 0, clock = '', type = '', hash = ''] = rows[index] ?? [];
    return hash === hashes[index] && agrees(event, { id, log, seq, clock, type, hash });
  });
  if (!fits) throw damaged('Ein Eintrag wurde verändert.');
}

function readBodies(database: Connection): IncidentRecord | undefined {
  // An older file is about to be migrated, which writes to it.
  if (versionOf(database) < INCIDENT_FORMAT.migrations.length) return undefined;
  const heads = database.prepare<[], LogHead>('SELECT log, seq, hash FROM heads').all();
  const bodies = database.prepare<[], string>('SELECT body FROM events ORDER BY rowid').pluck();
  const reached = new Map<string, LogHead>();
  const events: EventBody[] = [];
  const hashes: string[] = [];
  for (const body of bodies.all()) {
    const event = parseBody(body);
    const previous = reached.get(event.log) ?? emptyHead(event.log);
    if (event.seq !== previous.seq + 1) return undefined;
    // One copy of the name for the whole log is smaller, and quicker to look up.
    event.log = previous.log;
    const hash = chainHash(previous.hash, body);
    reached.set(event.log, { log: event.log, seq: event.seq, hash });
    events.push(event);
    hashes.push(hash);
  }
  requireEnds(reached, heads);
  return {
    ...recordOf(database, events, hashes, heads),
    checkTables: (opened) => checkTables(opened, events, hashes),
  };
}

/**
 * Like `readIncident`, for a writer. All that the record holds is verified by its hashes. The tables
 * around it are left for the writer to check, since it can then write them anew from memory.
 */
export function readToOpen(path: string): IncidentRecord {
  let record;
  try {
    record = reading(path, readBodies);
  } catch {
    // The full check says what is wrong, and where.
  }
  return record ?? readIncident(path);
}
