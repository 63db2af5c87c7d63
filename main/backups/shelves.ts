import { existsSync, mkdirSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_ZONE } from '../../shared/incident/incident';
import { listById } from '../../shared/master-data/lists';
import { SECOND } from '../../shared/time/durations';
import { isoDay } from '../../shared/time/format-time';
import { MASTER_FILE } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import type { LogHead } from '../storage/chain';
import { requireFolder } from '../storage/disk';
import { ENCRYPTED } from '../storage/encrypted-file';
import { onFile } from '../storage/file-errors';
import type { MasterData } from '../storage/master-data';
import type { Passphrases } from '../storage/passphrases';
import { JobWorker } from '../workers/job-worker';
import { backupName, backupsIn, copyInto, removeBackup, type BackupFile } from './backup-files';
import type { BackupJob } from './worker';

const SETTING = listById('backups', z.object({ id: z.string(), folder: z.string() }));
const ON_THE_STICK = 'ELW-Sicherungen';

export const backupWorker = new JobWorker<BackupJob, undefined>('backup-worker', z.undefined(), {
  idleTime: SECOND,
});

/** An incident's file, and what a backup of it must reach. */
export interface Original {
  readonly key: string;
  readonly path: string;
  readonly entries: number;
  readonly heads: LogHead[];
}

/** The two folders that hold backups. What goes to the second is encrypted once there is a passphrase. */
export class Shelves {
  readonly here: string;
  private readonly dataFolder: string;
  private readonly masterData: MasterData;
  private readonly passphrases: Passphrases;

  constructor(dataFolder: string, masterData: MasterData, passphrases: Passphrases) {
    this.dataFolder = dataFolder;
    this.masterData = masterData;
    this.passphrases = passphrases;
    this.here = join(dataFolder, 'Sicherungen');
  }

  get secondFolder(): string {
    return this.masterData.readable(SETTING)[0]?.folder ?? '';
  }

  get there(): string | undefined {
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

  /** In both folders, the fullest first. */
  async of(key: string): Promise<BackupFile[]> {
    const folders = [this.here, this.there ?? []].flat();
    const found = await Promise.all(
      folders.map((folder) => backupsIn(folder, key).catch(() => [])),
    );
    return found.flat().sort((a, b) => b.entries - a.entries);
  }

  async placeHere({ key, entries }: Original): Promise<string> {
    await mkdir(this.here, { recursive: true, mode: 0o700 });
    return join(this.here, backupName(key, entries));
  }

  async saveHere(original: Original): Promise<void> {
    const { path: from, heads } = original;
    await backupWorker.run({ do: 'incident', from, to: await this.placeHere(original), heads });
  }

  /** Without a backup here it is written straight there, which is when it is needed most. */
  async saveThere(there: string, original: Original, isSavedHere: boolean): Promise<void> {
    const { key, path, entries, heads } = original;
    const passphrase = this.passphrases.current();
    const from = join(this.here, backupName(key, entries));
    const to = join(there, backupName(key, entries, passphrase !== undefined));
    if (!isSavedHere) await backupWorker.run({ do: 'incident', from: path, to, heads, passphrase });
    else if (passphrase === undefined) await copyInto(there, from);
    else await backupWorker.run({ do: 'encrypt', from, to, passphrase });
  }

  /** For backups from before the passphrase: one incident's fullest is encrypted, and its others go. */
  async encryptEarlier(there: string): Promise<'done' | 'more'> {
    const passphrase = this.passphrases.current();
    if (passphrase === undefined) return 'done';
    const all = await backupsIn(there).catch(() => []);
    const fullest = all.find(({ encrypted }) => !encrypted);
    if (!fullest) return 'done';
    const own = all.filter(({ key }) => key === fullest.key);
    const from = fullest.path;
    if (!own.some(({ encrypted, entries }) => encrypted && entries >= fullest.entries))
      await backupWorker.run({ do: 'encrypt', from, to: from + ENCRYPTED, passphrase });
    for (const backup of own) if (!backup.encrypted) await removeBackup(backup);
    return 'more';
  }

  /** Once a day and under its date, so that a file that was emptied replaces no earlier one. */
  async saveMasterData(): Promise<void> {
    const from = join(this.dataFolder, MASTER_FILE);
    const to = join(this.here, `${isoDay(Date.now(), DEFAULT_ZONE)}_${MASTER_FILE}`);
    if (existsSync(from) && !existsSync(to))
      await backupWorker
        .run({ do: 'master-data', from, to })
        .catch((error: unknown) => logFault('backup', error));
  }
}
