import { randomInt, randomUUID } from 'node:crypto';
import type { Recorder } from '../../shared/exercises/play';
import {
  type Circumstances,
  decide,
  eventIdOf,
  type Outcome,
  type Submission,
} from '../../shared/record/decide';
import { evolve } from '../../shared/record/evolve';
import { prefixOf, stampEvents } from '../../shared/record/stamp';
import { emptyState, type IncidentState } from '../../shared/record/state';
import { chained, emptyHead, type EventRow, type LogHead } from './chain';
import { closeAsSingleFile, type Connection, openDurable } from './database';
import { onFile } from './file-errors';
import { INCIDENT_FORMAT } from './incident-format';
import { type IncidentRecord, readIncident, storedBodies } from './read-incident';

/** Without I, O and Q, which read as digits, and without the A of the first log. */
const PREFIX_LETTERS = 'BCDEFGHJKLMNPRSTUVWXYZ';

/** Drawn by lot, because two copies cannot agree on who takes the next letter. */
function freshLog(heads: readonly LogHead[]): string {
  const letter = (): string => PREFIX_LETTERS.charAt(randomInt(PREFIX_LETTERS.length));
  let prefix = heads.length === 0 ? 'A' : letter() + letter();
  while (heads.some(({ log }) => prefixOf(log) === prefix)) prefix += letter();
  return `${prefix}-${randomUUID()}`;
}

export type CommitListener = (bodies: readonly string[], head: LogHead) => void;

/** The one writer of one log of an incident file. Nothing is published before it is committed. */
export class IncidentWriter implements Recorder {
  state: IncidentState;
  head: LogHead;
  private clock: string;
  private readonly database: Connection;
  private readonly listeners = new Set<CommitListener>();
  private readonly append: (rows: readonly EventRow[], head: LogHead) => void;

  /** `path` must be an empty file or none. */
  static create(path: string): IncidentWriter {
    return new IncidentWriter(path, { events: [], heads: [], state: emptyState() }, undefined);
  }

  /** Goes on in the log that `isOwn` claims, and otherwise in a new one, so that no log forks. */
  static open(path: string, isOwn: (head: LogHead) => boolean): IncidentWriter {
    const record = readIncident(path);
    return onFile(path, () => new IncidentWriter(path, record, record.heads.find(isOwn)));
  }

  private constructor(path: string, record: IncidentRecord, own: LogHead | undefined) {
    this.state = record.state;
    this.head = own ?? emptyHead(freshLog(record.heads));
    this.clock = record.events.at(-1)?.clock ?? '';
    this.database = openDurable(path, INCIDENT_FORMAT);
    const insert = this.database.prepare<EventRow>(
      'INSERT INTO events VALUES (@id, @log, @seq, @clock, @type, @body, @hash)',
    );
    const moveHead = this.database.prepare<LogHead>(
      'REPLACE INTO heads VALUES (@log, @seq, @hash)',
    );
    this.append = this.database.transaction((rows: readonly EventRow[], head: LogHead) => {
      for (const row of rows) insert.run(row);
      moveHead.run(head);
    });
  }

  /** Throws where the disk fails; the state is then as it was, and the submission can be retried. */
  submit(submission: Submission, circumstances: Circumstances): Outcome {
    const known = this.state.linesById.get(eventIdOf(submission.id, 0));
    if (known) return { status: 'saved', number: known.number };

    const decision = decide(this.state, submission, circumstances);
    if (decision.status !== 'accepted') return decision;

    const position = { ...this.head, clock: this.clock };
    const events = stampEvents(position, submission, decision, circumstances.now);
    let head = this.head;
    const rows = events.map((event) => {
      const row = chained(head, event);
      head = { log: row.log, seq: row.seq, hash: row.hash };
      return row;
    });
    this.append(rows, head);

    this.head = head;
    this.clock = events.at(-1)?.clock ?? this.clock;
    this.state = evolve(this.state, events);
    const bodies = rows.map(({ body }) => body);
    for (const listener of this.listeners) listener(bodies, head);
    return { status: 'saved', number: events[0]?.number ?? '' };
  }

  /** Fills a new file in one commit. If `fill` throws, the writer is of no further use. */
  inOneCommit(fill: () => void): void {
    this.database.transaction(fill)();
  }

  bodies(): string[] {
    return storedBodies(this.database);
  }

  onCommit(listener: CommitListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Moves commits into the main file, for the sake of someone who copies just that file. */
  checkpoint(): void {
    this.database.pragma('wal_checkpoint(PASSIVE)');
  }

  close(): void {
    closeAsSingleFile(this.database);
  }
}
