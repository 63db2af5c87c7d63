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
import { BackupFolders, type IncidentToBackUp } from './backup-folders';
import type { BackupSource } from './backup-source';
import { Erasures } from './erasures';
import { mergeBackups } from './merge-backups';

interface Progress {
  readonly writer: IncidentWriter;
  /** The revisions in the newest local backup (`saved`) and external backup (`copied`). */
  saved: string;
  copied: string;
  status: StorageStatus;
  /** Merges entries that only the backups hold. It starts on opening, without waiting for a round. */
  readonly firstMerge: Promise<unknown>;
}

function incidentToBackUp(key: string, writer: IncidentWriter): IncidentToBackUp {
  const heads = [...writer.heads.values()];
  const entries = heads.reduce((sum, { seq }) => sum + seq, 0);
  return { key, path: writer.path, entries, heads, erased: writer.state.erasures > 0 };
}

/** Changes with each new event, and when an attached file arrives after its event. */
const revisionOf = (writer: IncidentWriter): string =>
  JSON.stringify([[...writer.heads.values()], writer.awaitedFiles]);

/** Backs up each open incident that has changed, off the thread that takes entries. */
export class Backups {
  private readonly station: BackupSource;
  private readonly backupFolders: BackupFolders;
  private readonly erasures: Erasures;
  private readonly incidents = new Map<string, Progress>();
  private readonly timer: NodeJS.Timeout;
  private readonly earlyRound = setTimeout(() => void this.catchUp(), SECOND).unref();
  private running = Promise.resolve();
  private next: Promise<void> | undefined;
  private stickWarning: string | undefined;
  private isInRound = false;
  private stopped = false;

  constructor(station: BackupSource, interval = MINUTE) {
    this.station = station;
    this.backupFolders = new BackupFolders(
      station.dataFolder,
      station.masterData,
      station.passphrases,
    );
    this.erasures = new Erasures(station, this.backupFolders);
    this.timer = setInterval(() => void this.catchUp(), interval).unref();
  }

  get folder(): string {
    return this.backupFolders.local;
  }

  get secondFolder(): string {
    return this.backupFolders.secondFolder;
  }

  /** An empty path switches the second folder off. */
  async chooseSecondFolder(folder: string): Promise<void> {
    this.backupFolders.chooseSecondFolder(folder);
    await this.copyAnew();
  }

  /** Writes the external backups again. Call after the second folder or the passphrase has changed. */
  async copyAnew(): Promise<void> {
    await this.running;
    for (const progress of this.incidents.values())
      Object.assign(progress, { copied: '', status: { ...progress.status, copiedAt: undefined } });
    await this.catchUp();
  }

  watch(key: string, writer: IncidentWriter): void {
    this.backupFolders.forgetContained(key);
    const firstMerge = this.mergeLostEntries(key, writer);
    this.incidents.set(key, {
      writer,
      firstMerge,
      saved: '',
      copied: '',
      status: { warnings: [] },
    });
    writer.onFileKept(() => {
      if (closure(writer.state)) this.earlyRound.refresh();
    });
    writer.onCommit(({ entries }) => {
      // Back up early after an erasure or on closing, as the laptop is often shut right away.
      if (closure(writer.state) ?? entries.some(({ event }) => erases(event)))
        this.earlyRound.refresh();
    });
  }

  forget(key: string): void {
    this.incidents.delete(key);
  }

  /** Whether an open incident is backed up as it stands, in the second folder too. */
  isDoneWith(key: string): boolean {
    const progress = this.incidents.get(key);
    if (!progress || this.isInRound) return false;
    const { writer, saved, copied } = progress;
    return saved === revisionOf(writer) && (copied === saved || this.secondFolder === '');
  }

  private async mergeLostEntries(key: string, writer: IncidentWriter): Promise<void> {
    const { station, backupFolders } = this;
    for (const folder of [backupFolders.local, backupFolders.external ?? []].flat())
      if (!writer.isClosed) await mergeBackups(station, backupFolders, key, folder);
  }

  statusOf(key: string): StorageStatus {
    const { status = { warnings: [] }, writer } = this.incidents.get(key) ?? {};
    const further = [this.stickWarning, this.erasures.warnings.get(writer?.state.incidentId ?? '')];
    return {
      ...status,
      warnings: [...status.warnings, ...further.flatMap((warning) => warning ?? [])],
    };
  }

  /** An incident's backups in both folders, those with most entries first. */
  of(key: string): Promise<BackupFile[]> {
    return this.backupFolders.of(key);
  }

  /** Resolves after a round that has begun since the call. Rounds never overlap. */
  catchUp(): Promise<void> {
    this.next ??= this.running.then(() => {
      this.next = undefined;
      this.isInRound = true;
      return this.round()
        .catch((error: unknown) => logFault('backup', error))
        .finally(() => (this.isInRound = false));
    });
    this.running = this.next;
    return this.next;
  }

  private async round(): Promise<void> {
    for (const [key, progress] of this.incidents) await this.backUp(key, progress);
    if (!this.stopped && (await this.erasures.finish()) === 'more') this.earlyRound.refresh();
    if (!this.stopped) await this.encryptOldBackups();
  }

  /** Encrypts one old backup per round, so that a stick with many of them does not delay new backups. */
  private async encryptOldBackups(): Promise<void> {
    const { external } = this.backupFolders;
    this.stickWarning = undefined;
    if (external === undefined) return;
    attempt('sweep', () => removeTemporaries(external));
    try {
      if ((await this.backupFolders.encryptEarlier(external)) === 'more' && !this.stopped)
        this.earlyRound.refresh();
    } catch (error) {
      logFault('backup', error);
      this.stickWarning = `Im zweiten Ordner können noch unverschlüsselte Sicherungen liegen: ${causeOf(error)}`;
    }
  }

  private async backUp(key: string, progress: Progress): Promise<void> {
    await progress.firstMerge;
    const { writer } = progress;
    const { station, backupFolders } = this;
    const status: StorageStatus = { ...progress.status, warnings: [] };
    const warnOf =
      (what: string) =>
      (error: unknown): void => {
        logFault('backup', error);
        status.warnings.push(`${what}: ${causeOf(error)}`);
      };

    const unmerged: BackupFile[] = [];
    const mergeBackupsFrom = async (folder: string): Promise<void> => {
      if (!writer.isClosed)
        unmerged.push(...(await mergeBackups(station, backupFolders, key, folder)));
    };

    const saveLocal = async (): Promise<void> => {
      if (writer.isClosed) return;
      const fromMemory = writer.isOnDisk()
        ? undefined
        : (to: string): void => writer.saveFromMemory(to);
      const incident = incidentToBackUp(key, writer);
      const revision = revisionOf(writer);
      if (progress.saved === revision) return;
      await backupFolders.saveLocal(incident, fromMemory);
      progress.saved = revision;
      status.backedUpAt = Date.now();
      await backupFolders.prune(backupFolders.local, incident);
      if (!this.stopped) await backupFolders.saveMasterData();
    };
    const saveExternal = async (external: string): Promise<void> => {
      if (writer.isClosed) return;
      const incident = incidentToBackUp(key, writer);
      const revision = revisionOf(writer);
      if (progress.copied === revision) return;
      await backupFolders.saveExternal(external, incident, progress.saved === revision);
      progress.copied = revision;
      status.copiedAt = Date.now();
      await backupFolders.prune(external, incident);
    };

    // The local backup comes first, so that a stick that hangs cannot delay it.
    const failedLocally = warnOf('Die Sicherung ist fehlgeschlagen');
    await mergeBackupsFrom(backupFolders.local);
    await saveLocal().catch(failedLocally);
    const { external } = backupFolders;
    if (external !== undefined) {
      const before = revisionOf(writer);
      await mergeBackupsFrom(external);
      if (revisionOf(writer) !== before) await saveLocal().catch(failedLocally);
      await saveExternal(external).catch(
        warnOf('Die Sicherung in den zweiten Ordner ist fehlgeschlagen. Steckt der Stick?'),
      );
    }
    if (unmerged[0])
      status.warnings.push(
        `Die Sicherung ${quoted(basename(unmerged[0].path))} lässt sich nicht übernehmen. Sie bleibt erhalten.`,
      );
    progress.status = { ...status, warnings: [...new Set(status.warnings)] };
  }

  /** Makes a last backup, but gives up after ten seconds so that a hanging stick cannot block quitting. */
  async finish(): Promise<void> {
    this.station.incidents.checkFiles();
    await Promise.race([this.catchUp(), wait(10 * SECOND, undefined, { ref: false })]);
  }

  stop(): void {
    this.stopped = true;
    clearInterval(this.timer);
    clearTimeout(this.earlyRound);
  }
}
