import { setTimeout as wait } from 'node:timers/promises';
import { closure } from '../../shared/incident/incident';
import type { Safekeeping } from '../../shared/station/storage';
import { MINUTE, SECOND } from '../../shared/time/durations';
import { attempt, logFault } from '../diagnostics/fault-log';
import type { Station } from '../server/station';
import { causeOf } from '../storage/file-errors';
import type { IncidentWriter } from '../storage/incident-writer';
import { mergeGradually } from '../storage/merge-incident';
import { withPlainFile } from '../storage/off-thread';
import { erases } from '../storage/personal-data';
import { removeTemporaries } from '../storage/write-whole';
import { thinOut, type BackupFile } from './backup-files';
import { Erasures } from './erasures';
import { Shelves } from './shelves';

interface Progress {
  readonly writer: IncidentWriter;
  /** How many entries the newest backup holds, here and in the second folder. */
  saved: number;
  copied: number;
  status: Safekeeping;
  /** Whether the file was found to hold all that its backups do. */
  readonly complete: Promise<boolean>;
}

/** Backs up each open incident that has changed, off the thread that takes entries. */
export class Backups {
  private readonly station: Station;
  private readonly shelves: Shelves;
  private readonly erasures: Erasures;
  private readonly incidents = new Map<string, Progress>();
  private readonly timer: NodeJS.Timeout;
  private readonly soon = setTimeout(() => void this.catchUp(), SECOND).unref();
  private running = Promise.resolve();
  private next: Promise<void> | undefined;
  private stickWarning: string | undefined;
  private stopped = false;

  constructor(station: Station, interval = MINUTE) {
    this.station = station;
    this.shelves = new Shelves(station.dataFolder, station.masterData, station.passphrases);
    this.erasures = new Erasures(station, this.shelves);
    this.timer = setInterval(() => void this.catchUp(), interval).unref();
  }

  get folder(): string {
    return this.shelves.here;
  }

  get secondFolder(): string {
    return this.shelves.secondFolder;
  }

  /** An empty path switches the second folder off. */
  async chooseSecondFolder(folder: string): Promise<void> {
    this.shelves.chooseSecondFolder(folder);
    await this.copyAnew();
  }

  /** After the second folder or the passphrase has changed. */
  async copyAnew(): Promise<void> {
    await this.running;
    for (const progress of this.incidents.values())
      Object.assign(progress, { copied: 0, status: { ...progress.status, copiedAt: undefined } });
    await this.catchUp();
  }

  watch(key: string, writer: IncidentWriter): void {
    const complete = this.takeBackLost(key, writer);
    this.incidents.set(key, { writer, complete, saved: 0, copied: 0, status: { warnings: [] } });
    writer.onCommit(({ entries }) => {
      // The laptop is often shut right after closing.
      if (closure(writer.state) ?? entries.some(({ event }) => erases(event))) this.soon.refresh();
    });
  }

  forget(key: string): void {
    this.incidents.delete(key);
  }

  /** A file is behind its backup once its write-ahead log was lost, or an older one put in its place. */
  private async takeBackLost(key: string, writer: IncidentWriter): Promise<boolean> {
    const entries = writer.state.eventCount;
    const [fullest] = await this.of(key);
    try {
      if (fullest && fullest.entries > entries)
        await withPlainFile(fullest, this.station.passphrases, (plain) =>
          mergeGradually(writer, plain),
        );
      return true;
    } catch (error) {
      if (!writer.isClosed) logFault('backup', error);
      return false;
    }
  }

  statusOf(key: string): Safekeeping {
    const { status = { warnings: [] }, writer } = this.incidents.get(key) ?? {};
    const further = [this.stickWarning, this.erasures.warnings.get(writer?.state.incidentId ?? '')];
    return { ...status, warnings: [...status.warnings, ...further.flatMap((own) => own ?? [])] };
  }

  /** In both folders, the fullest first. */
  of(key: string): Promise<BackupFile[]> {
    return this.shelves.of(key);
  }

  /** Resolves after a round that has begun since the call. Rounds never overlap. */
  catchUp(): Promise<void> {
    this.next ??= this.running.then(() => {
      this.next = undefined;
      return this.round().catch((error: unknown) => logFault('backup', error));
    });
    this.running = this.next;
    return this.next;
  }

  private async round(): Promise<void> {
    for (const [key, progress] of this.incidents) await this.backUp(key, progress);
    if (!this.stopped) await this.erasures.finish();
    if (!this.stopped) await this.clearStick();
  }

  /** One incident in a round, so that a stick with years of backups holds up no new one. */
  private async clearStick(): Promise<void> {
    const { there } = this.shelves;
    this.stickWarning = undefined;
    if (there === undefined) return;
    attempt('sweep', () => removeTemporaries(there));
    try {
      if ((await this.shelves.encryptEarlier(there)) === 'more' && !this.stopped)
        this.soon.refresh();
    } catch (error) {
      logFault('backup', error);
      this.stickWarning = `Im zweiten Ordner können noch unverschlüsselte Sicherungen liegen: ${causeOf(error)}`;
    }
  }

  private async backUp(key: string, progress: Progress): Promise<void> {
    const complete = await progress.complete;
    const { writer } = progress;
    if (writer.isClosed) return;
    const { shelves } = this;
    const isOnDisk = writer.isOnDisk();
    const heads = [...writer.heads.values()];
    const entries = heads.reduce((sum, { seq }) => sum + seq, 0);
    const erased = writer.state.erasures > 0;
    const original = { key, path: writer.path, entries, heads };
    const status: Safekeeping = { ...progress.status, warnings: [] };
    if (!complete)
      status.warnings.push(
        'Eine Sicherung hat mehr Einträge als diese Datei und lässt sich nicht übernehmen. Sie bleibt erhalten.',
      );
    const warnOf =
      (what: string) =>
      (error: unknown): void => {
        logFault('backup', error);
        status.warnings.push(`${what}: ${causeOf(error)}`);
      };

    const saveHere = async (): Promise<void> => {
      if (isOnDisk) await shelves.saveHere(original);
      else writer.saveFromMemory(await shelves.placeHere(original));
      [progress.saved, status.backedUpAt] = [entries, Date.now()];
      if (complete) await thinOut(shelves.here, key, entries, erased);
      if (!this.stopped) await shelves.saveMasterData();
    };
    const saveThere = async (there: string): Promise<void> => {
      await shelves.saveThere(there, original, progress.saved === entries);
      [progress.copied, status.copiedAt] = [entries, Date.now()];
      if (complete) await thinOut(there, key, entries, erased);
    };

    const { there } = shelves;
    if (progress.saved !== entries)
      await saveHere().catch(warnOf('Die Sicherung ist fehlgeschlagen'));
    if (there !== undefined && progress.copied !== entries)
      await saveThere(there).catch(
        warnOf('Die Sicherung in den zweiten Ordner ist fehlgeschlagen. Steckt der Stick?'),
      );
    progress.status = status;
  }

  /** A last backup. A stick that hangs does not keep the program from ending. */
  async finish(): Promise<void> {
    this.station.incidents.lookAfterFiles();
    await Promise.race([this.catchUp(), wait(10 * SECOND, undefined, { ref: false })]);
  }

  stop(): void {
    this.stopped = true;
    clearInterval(this.timer);
    clearTimeout(this.soon);
  }
}
