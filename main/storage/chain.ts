import { hash } from 'node:crypto';
import { compiled } from '../../shared/base/compiled';
import { Refusal } from '../../shared/base/refusal';
import { eventBodySchema, type EventBody } from '../../shared/record/event';
import type { Connection } from './database';

export interface EventRow extends Pick<EventBody, 'id' | 'log' | 'seq' | 'clock' | 'type'> {
  /** The event as JSON. These very bytes are hashed, so nothing depends on a canonical form. */
  readonly body: string;
  readonly hash: string;
}

/** The end of one log. Its hash vouches for every event before it. */
export interface LogHead {
  readonly log: string;
  readonly seq: number;
  readonly hash: string;
}

export function emptyHead(log: string): LogHead {
  return { log, seq: 0, hash: '' };
}

export function chainHash(previous: string, body: string): string {
  return hash('sha256', `${previous}\n${body}`);
}

export function chained(head: LogHead, event: EventBody): EventRow {
  const { id, log, seq, clock, type } = event;
  const body = JSON.stringify(event);
  return { id, log, seq, clock, type, body, hash: chainHash(head.hash, body) };
}

export function damaged(detail: string): Refusal {
  return new Refusal(`Die Datei ist beschädigt: ${detail}`);
}

export function requireIntegrity(database: Connection): void {
  if (database.pragma('integrity_check(1)', { simple: true }) !== 'ok')
    throw damaged('Die Prüfung der Datenbank schlug fehl.');
}

const bodySchema = compiled(eventBodySchema);

export function parseBody(body: string): EventBody {
  const event: unknown = JSON.parse(body);
  // The schema has no defaults, so a valid event is used as it is, without the copy that `parse` makes.
  return bodySchema().validate(event) ? event : bodySchema().parse(event);
}

export function agrees(event: EventBody, row: Omit<EventRow, 'body'>): boolean {
  const { id, log, seq, clock, type } = event;
  return (
    id === row.id && log === row.log && seq === row.seq && clock === row.clock && type === row.type
  );
}

/** Parses the rows and verifies each log's hash chain up to its head. Each log's rows must be in order. */
export function verifiedEvents(rows: Iterable<EventRow>, heads: readonly LogHead[]): EventBody[] {
  const reached = new Map<string, LogHead>();
  const events: EventBody[] = [];
  for (const row of rows) {
    const previous = reached.get(row.log) ?? emptyHead(row.log);
    if (row.seq !== previous.seq + 1) throw damaged(`Eintrag ${previous.seq + 1} fehlt.`);
    const event = chainHash(previous.hash, row.body) === row.hash ? parseBody(row.body) : undefined;
    if (!event || !agrees(event, row)) {
      throw damaged(`Eintrag ${row.seq} passt nicht zu seiner Prüfsumme.`);
    }
    reached.set(row.log, row);
    events.push(event);
  }
  requireEnds(reached, heads);
  return events;
}

export function requireEnds(
  reached: ReadonlyMap<string, LogHead>,
  heads: readonly LogHead[],
): void {
  const endsAt = ({ log, seq, hash }: LogHead): boolean =>
    reached.get(log)?.hash === hash && reached.get(log)?.seq === seq;
  if (heads.length !== reached.size || !heads.every(endsAt)) {
    throw damaged('Das Ende der Aufzeichnung fehlt oder wurde verändert.');
  }
}
