import { statSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import { catchUpTables } from '../../shared/engine/catch-up';
import { closure } from '../../shared/scene/incident/incident';
import { attempt, logFault } from '../diagnostics/fault-log';
import type { LogHead } from '../storage/chain';
import type { IncidentFolder } from '../storage/incident-folder';
import { IncidentWriter } from '../storage/incident-writer';
import { readOffThread } from '../storage/off-thread';
import type { IncidentRecord } from '../storage/read-incident';
import { readToOpen } from '../storage/read-to-open';
import type { StationMemory } from '../storage/station-memory';
import { compactHeap } from '../workers/heap';
import { followCommits } from './after-commits';

/** Smaller files are read on this thread, which is quicker than starting a worker. */
const LARGE_FILE = MEGABYTE;
/** In events. The memory of a smaller one is not worth a pause. */
const LARGE_RECORD = 10_000;

/** Long enough for a page to reload, or for a seat to find the WLAN again. */
const LEFT_AFTER = 30 * SECOND;

interface Hooks {
  readonly opened: (key: string, writer: IncidentWriter) => void;
  readonly closed: (key: string) => void;
}

/**
 * The station's open incidents. Every second it checks that each file on disk still holds its whole
 * record, and releases those that everybody has left.
 */
export class OpenIncidents {
  readonly writers = new Map<string, IncidentWriter>();
  /** By incident key: the error that keeps a lost file from being rewritten. */
  readonly faults = new Map<string, unknown>();
  /** Called when an incident stays open but its seats and links were disconnected. */
  readonly onRenewed = new Set<(key: string) => void>();
  /** Each says whether an incident must stay open, however long nobody asks for it. */
  readonly keepers = new Set<(key: string) => boolean>();
  private readonly files: IncidentFolder;
  private readonly memory: StationMemory;
  private readonly hooks: Hooks;
  private readonly opening = new Map<string, Promise<IncidentWriter>>();
  private readonly busy = new Map<string, Promise<unknown>>();
  private readonly untidy = new Set<string>();
  private readonly lastUse = new Map<string, number>();
  private readonly timer = setInterval(() => {
    this.checkFiles();
    attempt('release', () => this.releaseLeft());
  }, SECOND).unref();
  private closed = false;

  constructor(files: IncidentFolder, memory: StationMemory, hooks: Hooks) {
    this.files = files;
    this.memory = memory;
    this.hooks = hooks;
  }

  checkFiles(): void {
    if (this.writers.size > 0) attempt('folder', () => this.files.restore());
    for (const [key, writer] of this.writers) {
      try {
        writer.secure();
        this.faults.delete(key);
      } catch (error) {
        if (!this.faults.has(key)) logFault('file', error);
        this.faults.set(key, error);
        continue;
      }
      if (!this.untidy.has(key)) continue;
      attempt('tidy', () => {
        writer.tidy();
        this.untidy.delete(key);
        // After opening, the first command would otherwise have to work them all out.
        if (!this.closed && !closure(writer.state)) catchUpTables(writer.state);
      });
    }
  }

  /** Keeps an incident open until the result is called. */
  hold(key: string): () => void {
    const keeper = (candidate: string): boolean => candidate === key;
    this.keepers.add(keeper);
    return () => {
      this.keepers.delete(keeper);
      if (this.writers.has(key)) this.lastUse.set(key, performance.now());
    };
  }

  /** Closes the incidents that nobody uses. The next request for one opens it again. */
  releaseLeft(now = performance.now()): void {
    for (const [key, writer] of this.writers) {
      const isUsed = now - (this.lastUse.get(key) ?? now) < LEFT_AFTER;
      if (isUsed || this.busy.has(key) || this.untidy.has(key)) continue;
      // While its file is lost, memory holds the only copy.
      if ([...this.keepers].some((keeps) => keeps(key)) || !writer.isOnDisk()) continue;
      if (writer.events.length > LARGE_RECORD) setImmediate(compactHeap);
      writer.close();
    }
  }

  private follow(key: string, writer: IncidentWriter): void {
    writer.onClose(() => {
      if (writer.isClosed) {
        this.writers.delete(key);
        this.faults.delete(key);
        this.lastUse.delete(key);
        this.hooks.closed(key);
        return;
      }
      this.follow(key, writer);
      this.untidy.add(key);
      setImmediate(() => {
        if (!writer.isClosed) for (const listener of this.onRenewed) listener(key);
      });
    });
  }

  private start(key: string, record?: IncidentRecord): IncidentWriter {
    // An Error, not a Refusal, so that seats keep their entries and send them again.
    if (this.busy.has(key)) throw new Error('ELW arbeitet gerade an der Einsatzdatei.');
    if (this.closed) throw new Error('ELW wird beendet.');
    const path = this.files.pathOf(key);
    const isOwn = (head: LogHead): boolean => this.memory.wrote(path, head);
    const writer = IncidentWriter.open(path, isOwn, record ?? readToOpen(path));
    followCommits(writer, this.memory);
    writer.onCommit(() => this.untidy.add(key));
    this.writers.set(key, writer);
    this.lastUse.set(key, performance.now());
    this.untidy.add(key);
    this.follow(key, writer);
    this.hooks.opened(key, writer);
    return writer;
  }

  writer(key: string): IncidentWriter {
    const writer = this.writers.get(key) ?? this.start(key);
    this.lastUse.set(key, performance.now());
    return writer;
  }

  /** Like `writer`, but reads a large file in a worker so that other incidents can still take entries. */
  async open(key: string): Promise<IncidentWriter> {
    while (!this.writers.has(key) && this.busy.has(key)) await this.busy.get(key);
    const path = this.files.pathOf(key);
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    if (this.writers.has(key) || this.writers.size === 0 || size < LARGE_FILE)
      return this.writer(key);
    const opening =
      this.opening.get(key) ??
      readOffThread(path)
        .then((record) => this.writers.get(key) ?? this.start(key, record))
        .finally(() => this.opening.delete(key));
    this.opening.set(key, opening);
    return opening;
  }

  /**
   * Runs work on an incident's file. Meanwhile other such work is refused, and the incident cannot
   * be opened.
   */
  async exclusively(key: string, action: () => Promise<void>): Promise<void> {
    if (this.busy.has(key) || this.opening.has(key))
      throw new Refusal('ELW ist noch dabei. Bitte einen Moment warten.');
    const work = Promise.resolve()
      .then(action)
      .finally(() => this.busy.delete(key));
    this.busy.set(
      key,
      work.catch(() => undefined),
    );
    await work;
  }

  close(): void {
    clearInterval(this.timer);
    this.closed = true;
    this.checkFiles();
    for (const writer of [...this.writers.values()]) writer.close();
  }
}
