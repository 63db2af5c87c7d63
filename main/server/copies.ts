import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { correctClock } from '../../shared/coordination/roster/commands';
import { correctionFor } from '../../shared/coordination/roster/future-entries';
import { seniorityOf } from '../../shared/coordination/roster/roster';
import type { Imported } from '../../shared/engine/protocol/storage';
import type { Adopted } from '../station/adoption';
import type { Station } from '../station/station';
import { ENCRYPTED } from '../storage/encrypted-file';
import { offThread, withPlainFile } from '../storage/off-thread';
import { withFileOf, withScratchFile } from '../storage/scratch-file';
import type { Services } from './services';

type Hosts = Pick<Services, 'station' | 'partners'>;

/**
 * Unlike a live link, a copied file does not say what time the other station has. A wrong clock
 * therefore shows only in entries that are dated in the future.
 */
function reconcile({ station, partners }: Hosts, { key, added }: Adopted): void {
  const writer = station.writer(key);
  const logs = new Set(added.map(({ log }) => log));
  const ends = [...writer.state.logs.values()].filter(({ log }) => logs.has(log));
  for (const end of ends) {
    const isSenior = seniorityOf(writer.state, end.station) < seniorityOf(writer.state, station.id);
    if (isSenior && end.recordedAt > partners.now(key)) partners.noteCopy(key);
    const correction = correctionFor(writer.state, writer.events, end.log, partners.now(key));
    if (!correction || end.recordedAt <= partners.now(key)) continue;
    const command = correctClock.with(correction);
    partners.submit(key, { id: randomUUID(), author: '', position: '', command });
  }
  if (ends.some((end) => end.station !== station.id && end.station !== '')) partners.enlist(key);
}

/** Takes in a file that was brought by hand. With `into` it must be a copy of that incident. */
export function takeCopy(
  hosts: Hosts,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  into?: string,
): Promise<Imported> {
  const { station, partners } = hosts;
  const take = async (plain: string): Promise<Imported> => {
    const before = station.files.keys();
    const adopted = await station.takeIn(plain, name, into);
    const { key, added } = adopted;
    await station.open(key);
    if (before.includes(key)) reconcile(hosts, adopted);
    else partners.noteCopy(key);
    return { key, added: added.length };
  };
  return withFileOf(bytes, (path) => withPlainFile({ path, name }, station.passphrases, take));
}

export function copyOf(
  station: Station,
  key: string,
  passphrase: string | undefined,
): Promise<Buffer> {
  return withScratchFile(async (path) => {
    const writer = station.opened(key);
    if (writer && !writer.isOnDisk()) writer.saveFromMemory(path);
    else await offThread({ do: 'copy', from: station.pathOf(key), to: path });
    if (passphrase === undefined) return readFile(path);
    await offThread({ do: 'encrypt', from: path, to: path + ENCRYPTED, passphrase });
    return readFile(path + ENCRYPTED);
  });
}
