import { stateOf } from '../../shared/engine/replay';
import type { IncidentState } from '../../shared/engine/state';
import { inRecordOrder, type EventBody } from '../../shared/record/event';
import { personalDataErased } from '../../shared/scene/personal-data/events';
import { errorCode, onFile } from '../diagnostics/file-errors';
import { storedFile, verifyFiles } from './attached-files';
import {
  damaged,
  parseBody,
  requireIntegrity,
  verifiedEvents,
  type EventRow,
  type LogHead,
} from './chain';
import type { Connection } from './database';
import { openReadOnly } from './incident-format';
import { verifiedIdentities } from './personal-data';
import { SideData } from './side-data';
import type { WireEvent } from './wire-event';

export interface IncidentRecord {
  readonly events: readonly EventBody[];
  readonly heads: readonly LogHead[];
  readonly state: IncidentState;
  /** What is left to check before the file is written to. Throws where it is damaged. */
  readonly checkTables?: (database: Connection) => void;
}

/** Read as an array, which the driver builds much faster than an object. */
type StoredRow = [string, string, number, string, string, string, string];

const IN_RECORD_ORDER = 'ORDER BY clock, log, seq';

/** Reads in one transaction, so that a station may go on writing meanwhile. */
export function reading<Result>(
  path: string,
  read: (database: Connection) => Result,
  name = path,
): Result {
  return onFile(name, () => {
    const database = openReadOnly(path);
    try {
      return database.transaction(read)(database);
    } catch (error) {
      throw errorCode(error) === 'SQLITE_ERROR' ? damaged('Ihr Aufbau stimmt nicht.') : error;
    } finally {
      database.close();
    }
  });
}

/** Verifies what is stored beside the events, which come in the order of their `hashes`, and plays them. */
export function recordOf(
  database: Connection,
  stored: readonly EventBody[],
  hashes: readonly string[],
  heads: readonly LogHead[],
): IncidentRecord {
  const events = stored.toSorted(inRecordOrder);
  const state = stateOf(events, verifiedIdentities(database, stored, hashes));
  if (state.incidentId === '') throw damaged('Die Eröffnung des Einsatzes fehlt.');
  verifyFiles(database, events, state.erasures);
  return { events, heads, state };
}

/** Reads and verifies an incident and never writes to it. Refusals call the file `name`. */
export function readIncident(path: string, name = path): IncidentRecord {
  const read = (database: Connection): IncidentRecord => {
    requireIntegrity(database);
    const heads = database.prepare<[], LogHead>('SELECT log, seq, hash FROM heads').all();
    // Read in the order of insertion: each log is then in order, and the record nearly sorted.
    const rows = database
      .prepare<[], StoredRow>(
        'SELECT id, log, seq, clock, type, body, hash FROM events ORDER BY rowid',
      )
      .raw()
      .all()
      .map(([id, log, seq, clock, type, body, hash]) => ({
        id,
        log,
        seq,
        clock,
        type,
        body,
        hash,
      }));
    const hashes = rows.map(({ hash }) => hash);
    return recordOf(database, verifiedEvents(rows, heads), hashes, heads);
  };
  return reading(path, read, name);
}

/** Reads just enough for a list: title, start and whether it is closed. Nothing is verified. */
export function skimIncident(path: string): IncidentState {
  const query = `SELECT body FROM events
    WHERE type GLOB 'incident-*' OR type GLOB 'line-struck/*' ${IN_RECORD_ORDER}`;
  return reading(path, (database) => {
    const rows = database.prepare<[], Pick<EventRow, 'body'>>(query).all();
    try {
      return stateOf(rows.map(({ body }) => parseBody(body)));
    } catch {
      throw damaged('Ein Eintrag ist nicht lesbar.');
    }
  });
}

export interface Survey {
  readonly incidentId: string;
  readonly entries: number;
  readonly heads: readonly LogHead[];
  /** The ids of the erasures that it has undergone. */
  readonly erasures: readonly string[];
}

/** Which incident a file is a copy of. Nothing is verified. */
export function surveyIncident(path: string): Survey {
  const { incidentId } = skimIncident(path);
  return reading(path, (database) => ({
    incidentId,
    entries: Number(database.prepare('SELECT total(seq) FROM heads').pluck().get()),
    heads: database.prepare<[], LogHead>('SELECT log, seq, hash FROM heads').all(),
    erasures: database
      .prepare<[string], string>('SELECT id FROM events WHERE type = ?')
      .pluck()
      .all(personalDataErased.type),
  }));
}

/** The events after the `known` log heads, in record order. Nothing is verified. */
export function readWireEvents(path: string, known: readonly LogHead[] = []): WireEvent[] {
  return reading(path, (database) => {
    const isHere = database.prepare<[string, number, string]>(
      'SELECT 1 FROM events WHERE log = ? AND seq = ? AND hash = ?',
    );
    const shared = known.filter(({ log, seq, hash }) => isHere.get(log, seq, hash));
    const ends = new Map(shared.map(({ log, seq }) => [log, seq]));
    const sideData = SideData.of(database);
    return database
      .prepare<[], EventRow>(`SELECT log, seq, body, hash FROM events ${IN_RECORD_ORDER}`)
      .all()
      .filter(({ log, seq }) => seq > (ends.get(log) ?? 0))
      .map((row) => sideData.wireEventOf(row));
  });
}

export function readAttachedFile(path: string, eventId: string): Buffer | undefined {
  return reading(path, (database) => storedFile(database, eventId));
}
