import { randomUUID } from 'node:crypto';
import { copyFile, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ENCRYPTED } from '../storage/encrypted-file';
import { retryWhileLocked } from '../storage/retry-while-locked';
import { writeWhole } from '../storage/write-whole';

export interface BackupFile {
  readonly path: string;
  readonly key: string;
  readonly entries: number;
  readonly encrypted: boolean;
}

export const backupName = (key: string, entries: number, encrypted = false): string =>
  `${key}_${entries}-Eintraege.elw${encrypted ? ENCRYPTED : ''}`;

/** A second name for a backup whose name is needed for a new one. It is still listed as a backup. */
export const besideBackup = (path: string): string =>
  path.replace(/(-[\da-f]{8})?(\.elw(\.age)?)$/, `-${randomUUID().slice(0, 8)}$2`);

export function asBackup(path: string): BackupFile | undefined {
  const [, key, entries, age] =
    /^(.+)_(\d+)-Eintraege(?:-[\da-f]{8})?\.elw(\.age)?$/.exec(basename(path)) ?? [];
  return key === undefined
    ? undefined
    : { path, key, entries: Number(entries), encrypted: age !== undefined };
}

/**
 * The backups in a folder, those with most entries first. File times are ignored, as clocks can be
 * set back.
 */
export async function backupsIn(folder: string, key?: string): Promise<BackupFile[]> {
  return (await readdir(folder))
    .flatMap((name) => asBackup(join(folder, name)) ?? [])
    .filter((backup) => key === undefined || backup.key === key)
    .sort((a, b) => b.entries - a.entries);
}

export const removeBackup = ({ path }: BackupFile): Promise<void> =>
  retryWhileLocked(() => rm(path, { force: true }));

export function copyInto(folder: string, path: string): Promise<void> {
  return writeWhole(join(folder, basename(path)), (temporary) => copyFile(path, temporary));
}
