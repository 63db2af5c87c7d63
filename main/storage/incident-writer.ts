import { randomInt, randomUUID } from 'node:crypto';
import type { Recorder } from '../../shared/exercises/play';
import { erasePersonalData } from '../../shared/personal-data/commands';
import type { Identities, Identity } from '../../shared/personal-data/identity';
import {
  decide,
  eventIdOf,
  type Acceptance,
  type Circumstances,
  type Outcome,
  type Submission,
} from '../../shared/record/decide';
import { evolve } from '../../shared/record/evolve';
import { prefixOf, stampEvents } from '../../shared/record/stamp';
import { emptyState, type IncidentState } from '../../shared/record/state';
import { chained, emptyHead, type EventRow, type LogHead } from './chain';
import { closeAsSingleFile, openDurable, type Connection } from './database';
import { onFile } from './file-errors';
import { INCIDENT_FORMAT } from './incident-format';
import { erases, hashOf, scrub, sealed, type PersonalRow } from './personal-data';
import { readIncident, storedBodies, type IncidentRecord } from './read-incident';

/** Without I, O and Q, which read as digits, and without the A of the first log. */
const PREFIX_LETTERS = 'BCDEFGHJKLMNPRSTUVWXYZ';

/** Drawn by lot, because two copies cannot agree on who takes the next letter. */
function freshLog(heads: readonly LogHead[]): string {
  const letter = (): string => PREFIX_LETTERS.charAt(randomInt(PREFIX_LETTERS.length));
  let prefix = heads.length === 0 ? 'A' : letter() + letter();
  while (heads.some(({ log }) => prefixOf(log) === prefix)) prefix += letter();
  return `${prefix}-${randomUUID()}`;
}

/** Events as they are stored, with the identities that belong to them. */
export interface Batch {
  readonly bodies: readonly string[];
  readonly identities: Identities;
}

type CommitListener = (batch: Batch, head: LogHead) => void;

/** The one writer of one log of an incident file. Nothing is published before it is committed. */
export class IncidentWriter implements Recorder {
  state: IncidentState;
  head: LogHead;
  private clock: string;
  private readonly database: Connection;
  private readonly listeners = new Set<CommitListener>();
  private readonly append: (
    rows: readonly EventRow[],
    personal: readonly PersonalRow[],
    head: LogHead,
  ) => void;
  /** True from an erasure until no trace of it is left, which a crash or a reader can delay. */
  private unscrubbed: boolean;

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
    const keep = this.database.prepare<PersonalRow>(
      'INSERT INTO personal VALUES (@event, @salt, @data)',
    );
    this.append = this.database.transaction(
      (rows: readonly EventRow[], personal: readonly PersonalRow[], head: LogHead) => {
        for (const row of rows) insert.run(row);
        for (const row of personal) keep.run(row);
        if (rows.some(erases)) this.database.exec('DELETE FROM personal');
        moveHead.run(head);
      },
    );
    this.unscrubbed = record.state.erasedAt !== null;
  }

  /** Throws where the disk fails; the submission can then be retried. */
  submit(submission: Submission, circumstances: Circumstances): Outcome {
    const firstId = eventIdOf(submission.id, 0);
    if (!this.state.linesById.has(firstId)) {
      const decision = decide(this.state, submission, circumstances);
      if (decision.status !== 'accepted') return decision;
      this.commit(submission, decision, circumstances.now);
    }
    if (submission.command.type === erasePersonalData.type) this.tidy();
    return { status: 'saved', number: this.state.linesById.get(firstId)?.number ?? '' };
  }

  private commit(submission: Submission, decision: Acceptance, now: number): void {
    const events = stampEvents({ ...this.head, clock: this.clock }, submission, decision, now);
    const identities: Record<string, Identity> = {};
    const personal: PersonalRow[] = [];
    let head = this.head;
    const rows = events.map((event, index) => {
      const identity = decision.events[index]?.identity;
      if (identity) {
        const row = sealed(event.id, identity);
        identities[event.id] = identity;
        personal.push(row);
        event.personal = hashOf(row);
      }
      const row = chained(head, event);
      head = { log: row.log, seq: row.seq, hash: row.hash };
      return row;
    });
    this.append(rows, personal, head);

    this.head = head;
    this.clock = events.at(-1)?.clock ?? this.clock;
    this.state = evolve(this.state, events, identities);
    this.unscrubbed ||= events.some(erases);
    const batch = { bodies: rows.map(({ body }) => body), identities };
    for (const listener of this.listeners) listener(batch, head);
  }

  /** Fills a new file in one commit. If `fill` throws, the writer is of no further use. */
  inOneCommit(fill: () => void): void {
    this.database.transaction(fill)();
  }

  everything(): Batch {
    return {
      bodies: storedBodies(this.database),
      identities: Object.fromEntries(this.state.identities),
    };
  }

  onCommit(listener: CommitListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Moves commits into the main file, for the sake of someone who copies just that file. */
  tidy(): void {
    if (this.unscrubbed) scrub(this.database);
    this.unscrubbed = false;
    this.database.pragma('wal_checkpoint(PASSIVE)');
  }

  close(): void {
    closeAsSingleFile(this.database);
  }
}
