import { logFault } from '../diagnostics/fault-log';
import { removeMigrationBackups } from '../storage/database';
import { mergeGradually } from '../storage/merge-incident';
import { removeDatabase } from '../storage/write-whole';
import type { Station } from './station';

const NAMED_BY_ELW = /_(Einsatz|Uebung|Kopie)_[\da-f-]{36}$/;

/**
 * Opens an incident and merges other files of the same incident into it, as after a file was
 * renamed. Returns the key of the file that is kept: the one that seats, links and backups most
 * likely know.
 */
export async function openMergingDuplicates(station: Station, entered: string): Promise<string> {
  const incidentId = station.incidentIdOf(entered);
  const duplicates = station.files
    .keys()
    .filter((key) => incidentId !== undefined && station.incidentIdOf(key) === incidentId);
  const preferred = [
    duplicates.filter((key) => key === entered && station.opened(key)),
    duplicates.filter((key) => station.opened(key)),
    duplicates.filter((key) => key === station.running),
    duplicates.filter((key) => NAMED_BY_ELW.test(key)),
  ];
  const [best = entered] = preferred.flat();
  const kept = await station.open(best).then(
    () => best,
    () => entered,
  );
  const writer = await station.open(kept);
  for (const duplicate of duplicates.filter((key) => key !== kept)) {
    const path = station.pathOf(duplicate);
    // A damaged duplicate is kept for rescue. One that is open or moved is merged but not removed.
    await station
      .exclusively(duplicate, async () => {
        await mergeGradually(writer, path);
        if (station.opened(duplicate) || station.files.movedTo(duplicate) !== undefined) return;
        removeDatabase(path);
        removeMigrationBackups(path);
      })
      .catch((error: unknown) => logFault('twin', error));
  }
  return kept;
}

/** Call before listing the incidents, so that nobody picks a file that is about to be removed. */
export async function mergeDuplicates(station: Station): Promise<void> {
  const byIncident = Map.groupBy(station.files.keys(), (key) => station.incidentIdOf(key) ?? key);
  for (const [first, second] of byIncident.values())
    if (first !== undefined && second !== undefined)
      await openMergingDuplicates(station, first).catch((error: unknown) =>
        logFault('twin', error),
      );
}
