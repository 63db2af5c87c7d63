import { copyFile, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ENCRYPTED } from '../storage/encrypted-file';
import { patiently } from '../storage/patiently';
import { writeWhole } from '../storage/write-whole';

const KEPT = 3;

export interface BackupFile {
  readonly path: string;
  readonly key: string;
  readonly entries: number;
  readonly encrypted: boolean;
}

export const backupName = (key: string, entries: number, encrypted = false): string =>
  `${key}_${entries}-Eintraege.elw${encrypted ? ENCRYPTED : ''}`;

export function asBackup(path: string): BackupFile | undefined {
  const [, key, entries, age] = /^(.+)_(\d+)-Eintraege\.elw(\.age)?$/.exec(basename(path)) ?? [];
  return key === undefined
    ? undefined
    : { path, key, entries: Number(entries), encrypted: age !== undefined };
}

/** The fullest first. The wall clock plays no part, since it may be set back. */
export async function backupsIn(folder: string, key?: string): Promise<BackupFile[]> {
  return (await readdir(folder))
    .flatMap((name) => asBackup(join(folder, name)) ?? [])
    .filter((backup) => key === undefined || backup.key === key)
    .sort((a, b) => b.entries - a.entries);
}

export const removeBackup = ({ path }: BackupFile): Promise<void> =>
  patiently(() => rm(path, { force: true }));

/** Never one with more entries than the present. After an erasure no earlier one stays. */
export async function thinOut(
  folder: string,
  key: string,
  present: number,
  erased: boolean,
): Promise<void> {
  const earlier = (await backupsIn(folder, key)).filter(({ entries }) => entries < present);
  for (const backup of earlier.slice(erased ? 0 : KEPT - 1)) await removeBackup(backup);
}

export function copyInto(folder: string, path: string): Promise<void> {
  return writeWhole(join(folder, basename(path)), (temporary) => copyFile(path, temporary));
}
