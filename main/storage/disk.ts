import { randomBytes } from 'node:crypto';
import { existsSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { access, readdir } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';

export const LITTLE_SPACE = 200 * MEGABYTE;
const RESERVE = 2 * MEGABYTE;

export function freeSpace(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

export const releaseReserve = (dataFolder: string): void =>
  rmSync(join(dataFolder, 'reserve.bin'), { force: true });

/**
 * Reserves some disk space to release when the disk is full, so that ELW can still start and record
 * a move.
 */
export function keepReserve(dataFolder: string): void {
  const path = join(dataFolder, 'reserve.bin');
  const free = freeSpace(dataFolder);
  if (free < RESERVE) releaseReserve(dataFolder);
  else if (free > 5 * RESERVE && !existsSync(path)) writeFileSync(path, randomBytes(RESERVE));
}

/** Refuses a missing folder. Creating it would turn an unplugged stick's path into a folder on this disk. */
export function requireFolder(folder: string): void {
  if (!isAbsolute(folder) || !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal(
      `Den Ordner ${quoted(folder)} gibt es nicht. Bitte den ganzen Pfad angeben.`,
      'folder',
    );
}

/** Where each system mounts a stick. A network drive that does not answer is left out. */
export async function drives(): Promise<string[]> {
  const { username } = userInfo();
  const lookups =
    process.platform === 'win32'
      ? Array.from('DEFGHIJKLMNOPQRSTUVWXYZ', (letter) =>
          access(`${letter}:\\`).then(() => [`${letter}:\\`]),
        )
      : ['/Volumes', `/media/${username}`, `/run/media/${username}`].map(async (root) =>
          (await readdir(root)).map((name) => join(root, name)),
        );
  const patience = setTimeout(1000, [], { ref: false });
  return (
    await Promise.all(lookups.map((lookup) => Promise.race([lookup.catch(() => []), patience])))
  ).flat();
}
