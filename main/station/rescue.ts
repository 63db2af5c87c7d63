import { existsSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import type { RescueOffer } from '../../shared/engine/protocol/storage';
import { NO_REMAINS, remainsOf, remembered, together, type Remains } from '../backups/remains';
import { writeRescued } from '../backups/rescued-file';
import { salvage, type Salvage } from '../backups/salvage';
import { offThread, withPlainFile } from '../storage/off-thread';
import { temporaryBeside } from '../storage/write-whole';
import type { Station } from './station';

interface Finding {
  readonly remains: Remains;
  /** Why an encrypted file was passed over. */
  readonly locked?: string;
}

function lockedBy(error: unknown): string | undefined {
  if (!(error instanceof Refusal)) throw error;
  return error.field === 'passphrase' ? error.message : undefined;
}

/** The fullest backup that verifies, with the copy that a move has left at home. */
async function lastGoodBackup(station: Station, key: string): Promise<Finding> {
  let locked: string | undefined;
  const read = (path: string): Promise<Remains | undefined> =>
    withPlainFile({ path }, station.passphrases, async (plain) => {
      await offThread({ do: 'verify', path: plain, name: path });
      return remainsOf(plain);
    }).catch((error: unknown) => void (locked ??= lockedBy(error)));
  let backup: Remains | undefined;
  for (const { path } of await station.backups.of(key)) backup ??= await read(path);
  const home =
    station.files.movedTo(key) === undefined ? undefined : await read(station.files.homeOf(key));
  return { remains: together([backup ?? [], home ?? []].flat()), locked };
}

async function stillReadable(station: Station, key: string): Promise<Finding> {
  const path = station.pathOf(key);
  if (!existsSync(path)) return { remains: NO_REMAINS };
  return withPlainFile({ path, evenIfDamaged: true }, station.passphrases, remainsOf).then(
    (remains) => ({ remains }),
    (error: unknown) => ({ remains: NO_REMAINS, locked: lockedBy(error) }),
  );
}

function findingOf({ entries }: Salvage): { entries: number; until: number } | undefined {
  const until = entries.reduce((last, { event }) => Math.max(last, event.recordedAt), 0);
  return entries.length > 0 ? { entries: entries.length, until } : undefined;
}

export async function rescueOffer(station: Station, key: string): Promise<RescueOffer> {
  const backup = await lastGoodBackup(station, key);
  const file = await stillReadable(station, key);
  const all = salvage(together([backup.remains, file.remains, remembered(station.opened(key))]));
  const readable = findingOf(all);
  return {
    backup: findingOf(salvage(backup.remains)),
    readable: readable && { ...readable, missing: all.missing },
    locked: file.locked ?? backup.locked,
  };
}

/** The incident keeps its key, so that seats, links and waiting entries carry on with the rescued file. */
export async function rescue(
  station: Station,
  key: string,
  from: 'backup' | 'readable',
): Promise<void> {
  if (from === 'backup' && station.opened(key))
    throw new Refusal('Der Einsatz ist noch geöffnet: „Alles Lesbare“ verliert nichts.');
  await station.exclusively(key, async () => {
    const parts = [remembered(station.opened(key))];
    station.opened(key)?.close();
    parts.push((await lastGoodBackup(station, key)).remains);
    if (from === 'readable') parts.push((await stillReadable(station, key)).remains);
    const path = temporaryBeside(station.files.homeOf(key));
    await writeRescued(path, salvage(together(parts)), {
      from,
      plan: () => station.plans.medical(),
      exercise: key.includes('_Uebung_'),
    });
    station.files.replace(key, path);
  });
  station.enter(key);
}
