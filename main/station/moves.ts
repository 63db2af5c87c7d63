import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '../../shared/base/refusal';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import type { StorageStatus } from '../../shared/engine/protocol/storage';
import { DATA_FOLDER } from '../app-paths';
import { attempt } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';
import { freeSpace, LITTLE_SPACE, releaseReserve, requireFolder } from '../storage/disk';
import { IncidentFolder } from '../storage/incident-folder';
import { mergeGradually } from '../storage/merge-incident';
import { removeDatabase } from '../storage/write-whole';
import type { Station } from './station';

/**
 * Continues an incident in another folder when this disk is full or failing. The folder gets the
 * layout of a data folder, and can be used as one.
 */
export async function moveIncident(station: Station, key: string, folder: string): Promise<void> {
  requireFolder(folder);
  const writer = await station.open(key);
  const isHome = realpathSync(folder) === realpathSync(station.dataFolder);
  const left = writer.path;
  const path = isHome
    ? station.files.homeOf(key)
    : new IncidentFolder(join(folder, DATA_FOLDER)).homeOf(key);
  if (path === left) throw new Refusal('Dort liegt der Einsatz schon.', 'folder');
  await station.exclusively(key, async () => {
    // A copy that is already there may have entries of its own, so merge it before replacing it.
    if (existsSync(path)) await mergeGradually(writer, path);
    await writer.moveTo(path);
    if (!isHome) attempt('reserve', () => releaseReserve(station.dataFolder));
    station.files.noteMoved(key, path);
    if (left !== station.files.homeOf(key) && station.files.isNoted(key))
      attempt('move', () => removeDatabase(left));
  });
}

export function storageStatusOf(station: Station, key: string): StorageStatus {
  const { files, backups, incidents, notices } = station;
  const status = backups.statusOf(key);
  const notice = notices.of(key);
  const warnings = [notice ?? [], status.warnings].flat();
  const unwritable = incidents.faults.has(key);
  const needsFolder = unwritable || station.opened(key)?.hasWal === false;
  if (unwritable)
    warnings.push(
      `Die Einsatzdatei ist verschwunden und lässt sich nicht neu schreiben: ${causeOf(incidents.faults.get(key))} Bitte ELW nicht beenden, sondern einen anderen Ordner wählen.`,
    );
  else if (needsFolder)
    warnings.push(
      'Der Einsatz liegt auf einem Netzlaufwerk: Fällt das Netz aus, wird nichts gespeichert. Bitte einen Ordner auf diesem Rechner wählen.',
    );
  attempt('disk', () => {
    if (unwritable) return;
    const free = freeSpace(dirname(files.pathOf(key)));
    if (free < LITTLE_SPACE)
      warnings.push(`Auf dem Datenträger sind nur noch ${Math.floor(free / MEGABYTE)} MB frei.`);
  });
  if (!files.isNoted(key))
    warnings.push(
      'ELW kann sich den neuen Ordner nicht merken. Nach einem Neustart bitte die Datei von dort unter „Verbund“ zusammenführen.',
    );
  return {
    ...status,
    warnings,
    movedTo: files.movedTo(key),
    ...(notice && { dismissible: true }),
    ...(needsFolder && { needsFolder }),
  };
}
