import { Refusal } from '../../shared/base/refusal';
import {
  decide,
  eventIdOf,
  type Acceptance,
  type Circumstances,
  type Outcome,
  type Submission,
} from '../../shared/engine/decide';
import type { Recorder } from '../../shared/engine/exercises/play';
import { stateOf } from '../../shared/engine/replay';
import { originChangesOf, stampEvents } from '../../shared/engine/stamp';
import { emptyState, type IncidentState } from '../../shared/engine/state';
import { Timeline } from '../../shared/engine/timeline';
import { inRecordOrder, prefixOf, type EventBody } from '../../shared/record/event';
import type { Identities } from '../../shared/record/identity';
import { erasePersonalData } from '../../shared/scene/personal-data/commands';
import { onFile } from '../diagnostics/file-errors';
import { hashOfFile, storedFile } from './attached-files';
import { emptyHead, type LogHead } from './chain';
import { copyVerifier } from './check-copy';
import { copyDatabase } from './copy-incident';
import type { Connection } from './database';
import { pointedAt } from './file-pointer';
import { freshLog, sharesLetters } from './fresh-log';
import { inSlices, stateInSlices } from './in-slices';
import { IncidentFile, type Loss } from './incident-file';
import type { ClockedHead, Sealed } from './incoming';
import { appendableEntries, planMerge } from './merge-plan';
import { erases } from './personal-data';
import { readIncident, type IncidentRecord } from './read-incident';
import { enclose, seal } from './seal';
import { storedPacked, type Packed, type WireEvent } from './wire-event';
import { replaceDatabase, temporaryBeside } from './write-whole';

export interface Commit {
  readonly entries: readonly Sealed[];
  readonly identities: Identities;
}

/** Another station has gone on differently in a log. Merging its copy settles that. */
export class Forked extends Refusal {}

const eventsOf = (entries: readonly Sealed[]): EventBody[] => entries.map(({ event }) => event);

const identitiesOf = (entries: readonly Pick<Sealed, 'event' | 'identity'>[]): Identities =>
  Object.fromEntries(
    entries.flatMap(({ event, identity }) => (identity ? [[event.id, identity] as const] : [])),
  );

/** The one writer of one log of an incident file. Nothing is published before it is committed. */
export class IncidentWriter implements Recorder {
  private timeline: Timeline;
  /** Chosen with the first entry, when the most prefixes of others are known. */
  private log: string | undefined;
  private readonly stored: IncidentFile;
  private readonly listeners = new Set<(commit: Commit) => void>();
  private readonly fileListeners = new Set<() => void>();
  private readonly closing = new Set<() => void>();
  /** True from an erasure until no trace of it is left, which a crash or a reader can delay. */
  private unscrubbed: boolean;
  /** What a gradual merge has committed, and the state does not show yet. */
  private unpublished: Sealed[] = [];
  /** Entries made during a gradual merge sort after it, so that the state is built only once. */
  private newestOnItsWay = '';
  private closed = false;

  /** `path` must be an empty file or none. */
  static create(path: string): IncidentWriter {
    return IncidentWriter.over(path, { events: [], heads: [], state: emptyState() });
  }

  /** For a file that the caller has just written, and so need not be read. */
  static over(path: string, record: IncidentRecord): IncidentWriter {
    return new IncidentWriter(path, record, undefined);
  }

  /**
   * Goes on in the log that `isOwn` claims, and otherwise in a new one, so that no log forks. With
   * other stations it is always a new one: they may hold entries that a restored folder lacks.
   */
  static open(
    path: string,
    isOwn: (head: LogHead) => boolean,
    record = readIncident(path),
  ): IncidentWriter {
    const ownHead = record.state.roster.size > 0 ? undefined : record.heads.find(isOwn);
    return onFile(path, () => new IncidentWriter(path, record, ownHead?.log));
  }

  private constructor(path: string, record: IncidentRecord, log: string | undefined) {
    this.timeline = new Timeline(record.events, record.state);
    this.log = log;
    this.stored = new IncidentFile(path, record);
    this.unscrubbed = record.state.erasedAt !== null;
  }

  private get database(): Connection {
    return this.stored.database;
  }

  get path(): string {
    return this.stored.path;
  }

  get isClosed(): boolean {
    return this.closed;
  }

  get hasWal(): boolean {
    return this.stored.hasWal;
  }

  get state(): IncidentState {
    return this.timeline.state;
  }

  get events(): readonly EventBody[] {
    return this.timeline.events;
  }

  get heads(): ReadonlyMap<string, ClockedHead> {
    return this.stored.heads;
  }

  /** The end of its own log, once it has written. */
  get head(): LogHead | undefined {
    return this.heads.get(this.log ?? '');
  }

  /** Throws where the disk fails; the submission can then be retried. */
  submit(submission: Submission, circumstances: Circumstances, file?: Uint8Array): Outcome {
    const firstId = eventIdOf(submission.id, 0);
    const erasing = submission.command.type === erasePersonalData.type;
    if (erasing) this.publishRest();
    if (!this.state.linesById.has(firstId)) {
      const decision = decide(this.state, submission, circumstances);
      if (decision.status !== 'accepted') return decision;
      this.write(submission, decision, circumstances, file);
    }
    if (erasing) this.tidy();
    return { status: 'saved', number: this.state.linesById.get(firstId)?.number ?? '' };
  }

  /** Takes in what other stations wrote, and returns what was new. A fault refuses all of it. */
  receive(wireEvents: Iterable<WireEvent>): EventBody[] {
    this.secure();
    this.publishRest();
    const { entries, replaces, added } = planMerge(
      this.stored,
      [...wireEvents],
      this.state.erasures,
    );
    this.leaveLogOf(added);
    if (replaces) this.replace(entries);
    else if (entries.length > 0) this.commit(entries);
    return added;
  }

  /**
   * The same for many events in the record's order, with pauses for entries. They are published
   * together, since each slice would have the state built anew. `newest` is the last one's clock.
   */
  async receiveGradually(wireEvents: readonly WireEvent[], newest: string): Promise<EventBody[]> {
    const added: EventBody[][] = [];
    let taken = 0;
    if (newest > this.newestOnItsWay) this.newestOnItsWay = newest;
    try {
      for await (const slice of inSlices(wireEvents)) {
        this.secure();
        const entries = appendableEntries(this.stored, slice, this.state.erasures);
        if (!entries) break;
        const events = eventsOf(entries);
        this.leaveLogOf(events);
        if (entries.length > 0) this.stored.append(entries);
        this.unpublished.push(...entries);
        added.push(events);
        taken += slice.length;
      }
      if (taken < wireEvents.length) added.push(this.receive(wireEvents));
      await this.publishGradually();
      return added.flat();
    } finally {
      this.publishRest();
    }
  }

  /** Someone else writes there: a clone of this station, or this one before it was restored. */
  private leaveLogOf(received: readonly EventBody[]): void {
    if (received.some(({ log }) => log === this.log)) this.log = undefined;
  }

  /** Refuses where another copy has gone on differently in a log that this one has too. */
  requireSameChains(heads: readonly LogHead[]): void {
    this.secure();
    const fork = heads.find(
      ({ log, seq, hash }) => (this.stored.hashAt(log, seq) ?? hash) !== hash,
    );
    if (!fork) return;
    throw new Forked(
      `Beide Seiten haben unter ${prefixOf(fork.log)} Verschiedenes eingetragen. Bitte mit einem neuen Code verbinden oder die Dateien zusammenführen; dabei bleibt alles erhalten.`,
    );
  }

  private write(
    submission: Submission,
    decision: Acceptance,
    { now, station }: Circumstances,
    file: Uint8Array | undefined,
  ): void {
    this.secure();
    if (this.log !== undefined && sharesLetters(this.log, this.heads.keys())) this.log = undefined;
    const log = (this.log ??= freshLog([...this.heads.keys()]));
    const head = this.head ?? emptyHead(log);
    const clock = [...this.heads.values()].reduce(
      (last, end) => (end.clock > last ? end.clock : last),
      this.newestOnItsWay,
    );
    const position = { ...head, clock, originChanges: originChangesOf(this.state, log, station) };
    const events = stampEvents(position, submission, decision, now);
    const enclosed = enclose(events, decision, this.state.erasures);
    const identities = identitiesOf(enclosed);
    const entries = this.timeline.write(events, identities, () => {
      const sealedEvents = seal(head, enclosed, file);
      this.stored.append(sealedEvents);
      return sealedEvents;
    });
    this.announce({ entries, identities });
  }

  private commit(entries: readonly Sealed[]): void {
    this.secure();
    this.stored.append(entries);
    this.publish(entries);
  }

  private publish(entries: readonly Sealed[]): void {
    const identities = identitiesOf(entries);
    this.timeline.add(eventsOf(entries), identities);
    this.announce({ entries, identities });
  }

  private announce(commit: Commit): void {
    this.unscrubbed ||= commit.entries.some(({ event }) => erases(event));
    for (const listener of [...this.listeners]) listener(commit);
  }

  private publishRest(): void {
    const entries = this.unpublished;
    this.unpublished = [];
    if (entries.length > 0) this.publish(entries);
  }

  private async publishGradually(): Promise<void> {
    const { unpublished: entries, events: before } = this;
    const count = entries.length;
    const known = before.length;
    if (count === 0) return;
    const identities = identitiesOf(entries);
    const events = [...before, ...eventsOf(entries)].sort(inRecordOrder);
    const present = (): Identities => Object.fromEntries(this.state.identities);
    const timeline = new Timeline(
      events,
      await stateInSlices(events, { ...present(), ...identities }),
    );
    if (this.unpublished !== entries || entries.length !== count) return;
    timeline.add(this.events.slice(known), present());
    this.timeline = timeline;
    this.unpublished = [];
    this.announce({ entries, identities });
  }

  /** After a fork, events have changed their log, so whoever follows the record starts afresh. */
  private replace(entries: readonly Sealed[]): void {
    this.stored.replace(entries);
    const events = eventsOf(entries).sort(inRecordOrder);
    this.timeline = new Timeline(events, stateOf(events, identitiesOf(entries)));
    this.unscrubbed ||= this.state.erasures > 0;
    this.dismissFollowers();
  }

  private dismissFollowers(): void {
    const followers = [...this.closing];
    this.closing.clear();
    for (const listener of followers) listener();
  }

  /** Fills a new file in one commit. If `fill` throws, the writer is of no further use. */
  inOneCommit(fill: () => void): void {
    this.stored.inOneCommit(fill);
  }

  packed(): Map<string, Packed[]> {
    this.secure();
    this.publishRest();
    return storedPacked(this.database);
  }

  file(eventId: string): Buffer | undefined {
    return storedFile(this.database, eventId);
  }

  /** Whether the record has only a pointer to this file. */
  awaits(fileHash: string): boolean {
    return this.stored.awaits(fileHash);
  }

  get awaitedFiles(): number {
    return this.state.attachments.filter(({ hash }) => this.awaits(hash)).length;
  }

  /** Whether it has every entry of a copy with these ends. */
  holds(heads: readonly LogHead[]): boolean {
    this.secure();
    return heads.every(({ log, seq, hash }) => this.stored.hashAt(log, seq) === hash);
  }

  onFileKept(listener: () => void): void {
    this.fileListeners.add(listener);
  }

  /** Stores a file that has come after its event, if it has that hash, and says whether it has. */
  keepFile(fileHash: string, bytes: Uint8Array): boolean {
    if (pointedAt(bytes) !== undefined || hashOfFile(bytes) !== fileHash) return false;
    this.secure();
    this.stored.keepFile(fileHash, bytes);
    for (const listener of this.fileListeners) listener();
    return true;
  }

  /** Takes the awaited files that another copy of the incident has. */
  takeFiles(read: (eventId: string) => Uint8Array | undefined): void {
    for (const { id, hash } of this.state.attachments) {
      const bytes = this.awaits(hash) && read(id);
      if (bytes) this.keepFile(hash, bytes);
    }
  }

  onCommit(listener: (commit: Commit) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Writes the record anew if its file has been moved, deleted or overwritten, or throws. */
  secure(): void {
    if (this.closed) throw new Error('Der Einsatz ist nicht mehr geöffnet.');
    this.stored.secure();
  }

  /** False where `secure` fails, as on a stick that was pulled. */
  isOnDisk(): boolean {
    try {
      this.secure();
      return true;
    } catch {
      return false;
    }
  }

  /** All that it has stored, from memory. */
  entries(): Sealed[] {
    return this.stored.entries();
  }

  onLoss(listener: (loss: Loss) => void): void {
    this.stored.onLoss = listener;
  }

  saveFromMemory(path: string): void {
    this.stored.saveFromMemory(path);
  }

  /** Goes on in a checked copy, and in a new log, so that the file left behind can still be merged. */
  async moveTo(path: string): Promise<void> {
    const copy = temporaryBeside(path);
    const ends = (): string => JSON.stringify([...this.heads.values()]);
    try {
      this.secure();
      let copied;
      do {
        copied = ends();
        await copyDatabase(this.database, copy, copyVerifier([...this.heads.values()]));
      } while (copied !== ends());
    } catch {
      // If it is the new place that fails, this says so too.
      this.saveFromMemory(copy);
    }
    // From here on without a pause, in which an entry could still go to the old file.
    replaceDatabase(copy, path);
    this.stored.switchTo(path);
    this.log = undefined;
  }

  /** Moves commits into the main file, for the sake of someone who copies just that file. */
  tidy(): void {
    this.secure();
    this.stored.checkpoint({ scrubbing: this.unscrubbed });
    this.unscrubbed = false;
  }

  /** Called once: on closing, or when a fork has been laid out and the writer stays open. */
  onClose(listener: () => void): () => void {
    this.closing.add(listener);
    return () => this.closing.delete(listener);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.dismissFollowers();
    this.stored.close();
  }
}
