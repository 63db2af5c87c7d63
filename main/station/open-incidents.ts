import { statSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import { attempt, logFault } from '../diagnostics/fault-log';
import type { IncidentFolder } from '../storage/incident-folder';
import { IncidentWriter } from '../storage/incident-writer';
import { readOffThread } from '../storage/off-thread';
import type { IncidentRecord } from '../storage/read-incident';
import type { StationMemory } from '../storage/station-memory';

/** A smaller file is read sooner than a thread is started. */
const LARGE_FILE = MEGABYTE;

interface Hooks {
  readonly opened: (key: string, writer: IncidentWriter) => void;
  readonly closed: (key: string) => void;
}

/** The writers of a station. Each second it sees to it that their files hold all that they do. */
export class OpenIncidents {
  readonly writers = new Map<string, IncidentWriter>();
  /** Why an incident's file cannot be written anew. */
  readonly faults = new Map<string, unknown>();
  /** Told when seats and links of an incident that stays open have been cut. */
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
    // No refusal, so that seats keep what they have entered and send it again.
    if (this.busy.has(key)) throw new Error('ELW arbeitet gerade an der Einsatzdatei.');
    if (this.closed) throw new Error('ELW wird beendet.');
    const path = this.files.pathOf(key);
    const writer = IncidentWriter.open(path, (head) => this.memory.wrote(path, head), record);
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

  /** The same, but a large file holds up no entry of another incident. */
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

  /** For work on an incident's file, of which there can be only one at a time. It is not opened meanwhile. */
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
