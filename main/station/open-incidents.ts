import { statSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import { attempt, logFault } from '../diagnostics/fault-log';
import type { LogHead } from '../storage/chain';
import type { IncidentFolder } from '../storage/incident-folder';
import { IncidentWriter } from '../storage/incident-writer';
import { readOffThread } from '../storage/off-thread';
import type { IncidentRecord } from '../storage/read-incident';
import { readToOpen } from '../storage/read-to-open';
import type { StationMemory } from '../storage/station-memory';

/** Smaller files are read on this thread, which is quicker than starting a worker. */
const LARGE_FILE = MEGABYTE;

interface Hooks {
  readonly opened: (key: string, writer: IncidentWriter) => void;
  readonly closed: (key: string) => void;
}

/**
 * The station's open incidents. Every second it checks that each file on disk still holds its whole
 * record.
 */
export class OpenIncidents {
  readonly writers = new Map<string, IncidentWriter>();
  /** By incident key: the error that keeps a lost file from being rewritten. */
  readonly faults = new Map<string, unknown>();
  /** Called when an incident stays open but its seats and links were disconnected. */
  readonly onRenewed = new Set<(key: string) => void>();
  private readonly files: IncidentFolder;
  private readonly memory: StationMemory;
  private readonly hooks: Hooks;
  private readonly opening = new Map<string, Promise<IncidentWriter>>();
  private readonly busy = new Map<string, Promise<unknown>>();
  private readonly untidy = new Set<string>();
  private readonly timer = setInterval(() => this.checkFiles(), SECOND).unref();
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
      });
    }
  }

  private follow(key: string, writer: IncidentWriter): void {
    writer.onClose(() => {
      if (writer.isClosed) {
        this.writers.delete(key);
        this.faults.delete(key);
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
    writer.onCommit(() => {
      const { head } = writer;
      if (head) attempt('memory', () => this.memory.noteWritten(writer.path, head));
      this.untidy.add(key);
    });
    this.writers.set(key, writer);
    this.untidy.add(key);
    this.follow(key, writer);
    this.hooks.opened(key, writer);
    return writer;
  }

  writer(key: string): IncidentWriter {
    return this.writers.get(key) ?? this.start(key);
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
    this.checkFiles();
    this.closed = true;
    for (const writer of [...this.writers.values()]) writer.close();
  }
}
