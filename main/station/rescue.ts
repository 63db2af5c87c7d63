import { existsSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import type { RescueOffer } from '../../shared/engine/protocol/storage';
import {
  combineRecovered,
  NOTHING_RECOVERED,
  recoverFromFile,
  recoverFromMemory,
  type Recovered,
} from '../backups/recover';
import { writeRescued } from '../backups/rescued-file';
import { salvage, type Salvage } from '../backups/salvage';
import { offThread, withPlainFile } from '../storage/off-thread';
import { temporaryBeside } from '../storage/write-whole';
import type { Station } from './station';

interface RecoveryResult {
  readonly recovered: Recovered;
  /** Why an encrypted file was passed over. */
  readonly locked?: string;
}

function passphraseProblem(error: unknown): string | undefined {
  if (!(error instanceof Refusal)) throw error;
  return error.field === 'passphrase' ? error.message : undefined;
}

/** The fullest backup that verifies, combined with the copy that a move left in the data folder. */
async function lastGoodBackup(station: Station, key: string): Promise<RecoveryResult> {
  let locked: string | undefined;
  const read = (path: string): Promise<Recovered | undefined> =>
    withPlainFile({ path }, station.passphrases, async (plain) => {
      await offThread({ do: 'verify', path: plain, name: path });
      return recoverFromFile(plain);
    }).catch((error: unknown) => void (locked ??= passphraseProblem(error)));
  let backup: Recovered | undefined;
  for (const { path } of await station.backups.of(key)) backup ??= await read(path);
  const home =
    station.files.movedTo(key) === undefined ? undefined : await read(station.files.homeOf(key));
  return { recovered: combineRecovered([backup ?? [], home ?? []].flat()), locked };
}

async function stillReadable(station: Station, key: string): Promise<RecoveryResult> {
  const path = station.pathOf(key);
  if (!existsSync(path)) return { recovered: NOTHING_RECOVERED };
  return withPlainFile({ path, evenIfDamaged: true }, station.passphrases, recoverFromFile).then(
    (recovered) => ({ recovered }),
    (error: unknown) => ({ recovered: NOTHING_RECOVERED, locked: passphraseProblem(error) }),
  );
}

function extentOf({ entries }: Salvage): { entries: number; until: number } | undefined {
  const until = entries.reduce((last, { event }) => Math.max(last, event.recordedAt), 0);
  return entries.length > 0 ? { entries: entries.length, until } : undefined;
}

export async function rescueOffer(station: Station, key: string): Promise<RescueOffer> {
  const backup = await lastGoodBackup(station, key);
  const file = await stillReadable(station, key);
  const all = salvage(
    combineRecovered([backup.recovered, file.recovered, recoverFromMemory(station.opened(key))]),
  );
  const readable = extentOf(all);
  return {
    backup: extentOf(salvage(backup.recovered)),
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
    const parts = [recoverFromMemory(station.opened(key))];
    station.opened(key)?.close();
    parts.push((await lastGoodBackup(station, key)).recovered);
    if (from === 'readable') parts.push((await stillReadable(station, key)).recovered);
    const path = temporaryBeside(station.files.homeOf(key));
    await writeRescued(path, salvage(combineRecovered(parts)), {
      from,
      plan: () => station.plans.medical(),
      exercise: key.includes('_Uebung_'),
    });
    station.files.replace(key, path);
  });
  station.enter(key);
}
