import { basename } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { quoted } from '../../shared/base/text/phrases';
import { MINUTE, SECOND } from '../../shared/base/time/durations';
import type { StorageStatus } from '../../shared/engine/protocol/storage';
import { closure } from '../../shared/scene/incident/incident';
import { attempt, logFault } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';
import type { IncidentWriter } from '../storage/incident-writer';
import { erases } from '../storage/personal-data';
import { removeTemporaries } from '../storage/write-whole';
import type { BackupFile } from './backup-files';
import type { BackupSource } from './backup-source';
import { Erasures } from './erasures';
import { Shelves, type Original } from './shelves';
import { takeBack } from './take-back';

interface Progress {
  readonly writer: IncidentWriter;
  /** The revision that the newest backup holds, here and in the second folder. */
  saved: string;
  copied: string;
  status: StorageStatus;
  /** The first look at its backups, which waits for no round. */
  readonly opening: Promise<unknown>;
}

function originalOf(key: string, writer: IncidentWriter): Original {
  const heads = [...writer.heads.values()];
  const entries = heads.reduce((sum, { seq }) => sum + seq, 0);
  return { key, path: writer.path, entries, heads, erased: writer.state.erasures > 0 };
}

/** An attached file that arrives after its entry is a change too. */
const revisionOf = (writer: IncidentWriter): string =>
  JSON.stringify([[...writer.heads.values()], writer.awaitedFiles]);

/** Backs up each open incident that has changed, off the thread that takes entries. */
export class Backups {
  private readonly station: BackupSource;
  private readonly shelves: Shelves;
  private readonly erasures: Erasures;
  private readonly incidents = new Map<string, Progress>();
  private readonly timer: NodeJS.Timeout;
  private readonly soon = setTimeout(() => void this.catchUp(), SECOND).unref();
  private running = Promise.resolve();
  private next: Promise<void> | undefined;
  private stickWarning: string | undefined;
  private stopped = false;

  constructor(station: BackupSource, interval = MINUTE) {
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
      Object.assign(progress, { copied: '', status: { ...progress.status, copiedAt: undefined } });
    await this.catchUp();
  }

  watch(key: string, writer: IncidentWriter): void {
    this.shelves.forgetContained(key);
    const opening = this.takeBackLost(key, writer);
    this.incidents.set(key, { writer, opening, saved: '', copied: '', status: { warnings: [] } });
    writer.onFileKept(() => {
      if (closure(writer.state)) this.soon.refresh();
    });
    writer.onCommit(({ entries }) => {
      // The laptop is often shut right after closing.
      if (closure(writer.state) ?? entries.some(({ event }) => erases(event))) this.soon.refresh();
    });
  }

  forget(key: string): void {
    this.incidents.delete(key);
  }

  private async takeBackLost(key: string, writer: IncidentWriter): Promise<void> {
    const { station, shelves } = this;
    for (const folder of [shelves.here, shelves.there ?? []].flat())
      if (!writer.isClosed) await takeBack(station, shelves, key, folder);
  }

  statusOf(key: string): StorageStatus {
    const { status = { warnings: [] }, writer } = this.incidents.get(key) ?? {};
    const further = [this.stickWarning, this.erasures.warnings.get(writer?.state.incidentId ?? '')];
    return {
      ...status,
      warnings: [...status.warnings, ...further.flatMap((warning) => warning ?? [])],
    };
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
    if (!this.stopped && (await this.erasures.finish()) === 'more') this.soon.refresh();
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
    await progress.opening;
    const { writer } = progress;
    const { station, shelves } = this;
    const status: StorageStatus = { ...progress.status, warnings: [] };
    const warnOf =
      (what: string) =>
      (error: unknown): void => {
        logFault('backup', error);
        status.warnings.push(`${what}: ${causeOf(error)}`);
      };

    const unmerged: BackupFile[] = [];
    const takeBackFrom = async (folder: string): Promise<void> => {
      if (!writer.isClosed) unmerged.push(...(await takeBack(station, shelves, key, folder)));
    };

    const saveHere = async (): Promise<void> => {
      if (writer.isClosed) return;
      const fromMemory = writer.isOnDisk()
        ? undefined
        : (to: string): void => writer.saveFromMemory(to);
      const original = originalOf(key, writer);
      const revision = revisionOf(writer);
      if (progress.saved === revision) return;
      await shelves.saveHere(original, fromMemory);
      progress.saved = revision;
      status.backedUpAt = Date.now();
      await shelves.thinOut(shelves.here, original);
      if (!this.stopped) await shelves.saveMasterData();
    };
    const saveThere = async (there: string): Promise<void> => {
      if (writer.isClosed) return;
      const original = originalOf(key, writer);
      const revision = revisionOf(writer);
      if (progress.copied === revision) return;
      await shelves.saveThere(there, original, progress.saved === revision);
      progress.copied = revision;
      status.copiedAt = Date.now();
      await shelves.thinOut(there, original);
    };

    // The backup here comes first, so that a stick that hangs does not hold it up.
    const failedHere = warnOf('Die Sicherung ist fehlgeschlagen');
    await takeBackFrom(shelves.here);
    await saveHere().catch(failedHere);
    const { there } = shelves;
    if (there !== undefined) {
      const before = revisionOf(writer);
      await takeBackFrom(there);
      if (revisionOf(writer) !== before) await saveHere().catch(failedHere);
      await saveThere(there).catch(
        warnOf('Die Sicherung in den zweiten Ordner ist fehlgeschlagen. Steckt der Stick?'),
      );
    }
    if (unmerged[0])
      status.warnings.push(
        `Die Sicherung ${quoted(basename(unmerged[0].path))} lässt sich nicht übernehmen. Sie bleibt erhalten.`,
      );
    progress.status = { ...status, warnings: [...new Set(status.warnings)] };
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
