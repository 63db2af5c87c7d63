import { randomUUID } from 'node:crypto';
import { Refusal } from '../../shared/base/refusal';
import { isoDay } from '../../shared/base/time/format-time';
import type { EventBody } from '../../shared/record/event';
import { mergeGradually, takeInGradually } from '../storage/merge-incident';
import { offThread } from '../storage/off-thread';
import type { Station } from './station';

export interface Adopted {
  readonly key: string;
  /** The events that the file added, if the incident was already here. */
  readonly added: readonly EventBody[];
}

/** Opens this station's copy of an incident, preferring the running one. Damaged copies are skipped. */
async function openKnown(
  station: Station,
  incidentId: string,
  path: string,
): Promise<string | undefined> {
  const { files, running } = station;
  const keys = [...new Set([running ?? [], files.keyOf(path) ?? [], files.keys()].flat())];
  const surveys = await station.surveys.of(keys.map((key) => files.pathOf(key)));
  for (const [index, key] of keys.entries()) {
    if ((station.opened(key)?.state ?? surveys[index])?.incidentId !== incidentId) continue;
    try {
      await station.open(key);
      return key;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
}

/** Merges an unencrypted file into its incident, or stores a copy if the incident is new to this station. */
export async function adoptFile(
  station: Station,
  path: string,
  name: string,
  into?: string,
): Promise<Adopted> {
  if (into !== undefined)
    return { key: into, added: await mergeGradually(await station.open(into), path, name) };
  const { incidentId, openedAt, zone } = await offThread({ do: 'verify', path, name });
  const known = await openKnown(station, incidentId, path);
  if (known !== undefined)
    return { key: known, added: await takeInGradually(station.writer(known), path, name) };
  const key = `${isoDay(openedAt, zone)}_Kopie_${randomUUID()}`;
  await offThread({ do: 'copy', from: path, to: station.pathOf(key) });
  return { key, added: [] };
}
