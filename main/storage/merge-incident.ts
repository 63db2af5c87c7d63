import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import type { EventBody } from '../../shared/record/event';
import { onFile, refusalFor } from '../diagnostics/file-errors';
import { copyIncident } from './copy-incident';
import { removeMigrationBackups } from './database';
import { IncidentWriter } from './incident-writer';
import { decoded, offThread } from './off-thread';
import { readAttachedFile, readIncident, readWireEvents } from './read-incident';
import type { WireEvent } from './wire-event';
import { writeWhole } from './write-whole';

export function requireSameIncident(
  writer: IncidentWriter,
  incidentId: string,
  name: string,
): void {
  if (incidentId !== writer.state.incidentId)
    throw new Refusal(`${quoted(name)} gehört zu einem anderen Einsatz.`);
}

/** Adds the events that another copy of the same incident has and this one lacks. That copy is only read. */
export function mergeInto(writer: IncidentWriter, path: string, name = path): EventBody[] {
  requireSameIncident(writer, readIncident(path, name).state.incidentId, name);
  return onFile(name, () => {
    writer.takeFiles((id) => readAttachedFile(path, id));
    return writer.receive(readWireEvents(path, [...writer.heads.values()]));
  });
}

/** Merges a copy that the caller has already verified and found to be of the same incident. */
export async function takeInGradually(
  writer: IncidentWriter,
  path: string,
  name = path,
): Promise<EventBody[]> {
  const { wireEvents, newest } = await offThread({
    do: 'wireEvents',
    path,
    known: [...writer.heads.values()],
  });
  try {
    writer.takeFiles((id) => readAttachedFile(path, id));
    return await writer.receiveGradually(await decoded<WireEvent>(wireEvents), newest);
  } catch (error) {
    throw refusalFor(name, error);
  }
}

/** Like `mergeInto`, but the station can take entries meanwhile. */
export async function mergeGradually(
  writer: IncidentWriter,
  path: string,
  name = path,
): Promise<EventBody[]> {
  requireSameIncident(writer, (await offThread({ do: 'verify', path, name })).incidentId, name);
  return takeInGradually(writer, path, name);
}

/** Writes the union of two copies to a new file. It adds no entry of its own. */
export function mergeFiles(
  first: string,
  second: string,
  out: string,
  names: readonly [string, string] = [first, second],
): Promise<{ events: number; added: number }> {
  readIncident(first, names[0]);
  return writeWhole(out, async (temporary) => {
    await copyIncident(first, temporary);
    const writer = IncidentWriter.open(temporary, () => false);
    try {
      const added = mergeInto(writer, second, names[1]).length;
      writer.tidy();
      return { events: writer.events.length, added };
    } finally {
      writer.close();
      removeMigrationBackups(temporary);
    }
  });
}
