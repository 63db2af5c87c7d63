import { existsSync, mkdirSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { SECOND } from '../../shared/base/time/durations';
import { isoDay } from '../../shared/base/time/format-time';
import { listById } from '../../shared/office/master-data/lists';
import { DEFAULT_ZONE } from '../../shared/scene/incident/incident';
import { MASTER_FILE } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import { onFile } from '../diagnostics/file-errors';
import type { LogHead } from '../storage/chain';
import { requireFolder } from '../storage/disk';
import { ENCRYPTED } from '../storage/encrypted-file';
import { versionAt } from '../storage/file-stamp';
import type { MasterData } from '../storage/master-data';
import type { Passphrases } from '../storage/passphrases';
import { retryWhileLocked } from '../storage/retry-while-locked';
import { JobWorker } from '../workers/job-worker';
import {
  backupName,
  backupsIn,
  besideBackup,
  copyInto,
  removeBackup,
  type BackupFile,
} from './backup-files';
import type { BackupJob } from './worker';

const SETTING = listById('backups', z.object({ id: z.string(), folder: z.string() }));
const KEPT = 3;
const ON_THE_STICK = 'ELW-Sicherungen';

export const backupWorker = new JobWorker<BackupJob, undefined>('backup-worker', z.undefined(), {
  idleTime: SECOND,
  youngHeap: 3,
});

/** An incident's file, and the log heads that a backup of it must contain. */
export interface IncidentToBackUp {
  readonly key: string;
  readonly path: string;
  readonly entries: number;
  readonly heads: LogHead[];
  readonly erased: boolean;
}

/**
 * The local backup folder and the external one, usually a stick. External backups are encrypted
 * once a passphrase is set. A backup is replaced or removed only if the incident is known to
 * contain all its events: after a restore, a backup with fewer entries can still hold some that the
 * incident lacks.
 */
export class BackupFolders {
  readonly local: string;
  private readonly dataFolder: string;
  private readonly masterData: MasterData;
  private readonly passphrases: Passphrases;
  /** Backups whose events are all in their incident: incident key → backup path → file version. */
  private readonly contained = new Map<string, Map<string, string>>();

  constructor(dataFolder: string, masterData: MasterData, passphrases: Passphrases) {
    this.dataFolder = dataFolder;
    this.masterData = masterData;
    this.passphrases = passphrases;
    this.local = join(dataFolder, 'Sicherungen');
  }

  get secondFolder(): string {
    return this.masterData.readable(SETTING)[0]?.folder ?? '';
  }

  get external(): string | undefined {
    const { secondFolder } = this;
    return secondFolder === '' ? undefined : join(secondFolder, ON_THE_STICK);
  }

  chooseSecondFolder(folder: string): void {
    if (folder !== '') {
      requireFolder(folder);
      onFile(folder, () => mkdirSync(join(folder, ON_THE_STICK), { recursive: true }));
    }
    this.masterData.save(SETTING, { id: 'second', folder });
  }

  /** An incident's backups in both folders, those with most entries first. */
  async of(key: string): Promise<BackupFile[]> {
    const folders = [this.local, this.external ?? []].flat();
    const found = await Promise.all(
      folders.map((folder) => backupsIn(folder, key).catch(() => [])),
    );
    return found.flat().sort((a, b) => b.entries - a.entries);
  }

  isContained({ key, path }: Pick<BackupFile, 'key' | 'path'>): boolean {
    return this.contained.get(key)?.get(path) === versionAt(path);
  }

  noteContained(key: string, path: string, version = versionAt(path)): void {
    const versions = this.contained.get(key) ?? new Map<string, string>();
    this.contained.set(key, versions.set(path, version));
  }

  /** Call when an incident is opened: its file may have been replaced since it was last checked. */
  forgetContained(key: string): void {
    this.contained.delete(key);
  }

  private async save(key: string, path: string, write: () => unknown): Promise<void> {
    if (existsSync(path) && !this.isContained({ key, path }))
      await retryWhileLocked(() => rename(path, besideBackup(path)));
    await write();
    this.noteContained(key, path);
  }

  /** Pass `write` to save from memory when the incident's file cannot be read. */
  async saveLocal(incident: IncidentToBackUp, write?: (to: string) => void): Promise<void> {
    const { key, path: from, entries, heads } = incident;
    const to = join(this.local, backupName(key, entries));
    await mkdir(this.local, { recursive: true, mode: 0o700 });
    await this.save(key, to, () =>
      write ? write(to) : backupWorker.run({ do: 'incident', from, to, heads }),
    );
  }

  /** Copies the local backup, or backs up the incident directly if the local backup failed. */
  async saveExternal(
    external: string,
    incident: IncidentToBackUp,
    isSavedLocally: boolean,
  ): Promise<void> {
    const { key, path, entries, heads } = incident;
    const passphrase = this.passphrases.current();
    const from = join(this.local, backupName(key, entries));
    const to = join(external, backupName(key, entries, passphrase !== undefined));
    await this.save(key, to, async () => {
      if (!isSavedLocally)
        await backupWorker.run({ do: 'incident', from: path, to, heads, passphrase });
      else if (passphrase === undefined) await copyInto(external, from);
      else await backupWorker.run({ do: 'encrypt', from, to, passphrase });
    });
  }

  /** Removes older backups once a new one is in the folder. After an erasure it removes all of them. */
  async prune(folder: string, { key, entries, erased }: IncidentToBackUp): Promise<void> {
    const earlier = (await backupsIn(folder, key)).filter(
      (backup) => backup.entries < entries && this.isContained(backup),
    );
    for (const backup of earlier.slice(erased ? 0 : KEPT - 1)) await removeBackup(backup);
  }

  /**
   * Replaces plain backups from before the passphrase was set. It encrypts at most one per call,
   * and returns 'more' if it should be called again.
   */
  async encryptEarlier(external: string): Promise<'done' | 'more'> {
    const passphrase = this.passphrases.current();
    if (passphrase === undefined) return 'done';
    const all = await backupsIn(external).catch(() => []);
    const isReplaced = (plain: BackupFile): boolean =>
      this.isContained(plain) &&
      all.some(
        (backup) =>
          backup.encrypted &&
          backup.key === plain.key &&
          backup.entries >= plain.entries &&
          this.isContained(backup),
      );
    for (const backup of all.filter(({ encrypted }) => !encrypted)) {
      if (isReplaced(backup)) {
        await removeBackup(backup);
        continue;
      }
      const from = backup.path;
      const to = (existsSync(from + ENCRYPTED) ? besideBackup(from) : from) + ENCRYPTED;
      await backupWorker.run({ do: 'encrypt', from, to, passphrase });
      await removeBackup(backup);
      return 'more';
    }
    return 'done';
  }

  /** Saves once a day, with the date in the name, so that an emptied file cannot replace a good backup. */
  async saveMasterData(): Promise<void> {
    const from = join(this.dataFolder, MASTER_FILE);
    const to = join(this.local, `${isoDay(Date.now(), DEFAULT_ZONE)}_${MASTER_FILE}`);
    if (existsSync(from) && !existsSync(to))
      await backupWorker
        .run({ do: 'master-data', from, to })
        .catch((error: unknown) => logFault('backup', error));
  }
}
