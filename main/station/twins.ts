import { logFault } from '../diagnostics/fault-log';
import { removeMigrationBackups } from '../storage/database';
import { mergeGradually } from '../storage/merge-incident';
import { removeDatabase } from '../storage/write-whole';
import type { Station } from './station';

const NAMED_BY_ELW = /_(Einsatz|Uebung|Kopie)_[\da-f-]{36}$/;

/**
 * Opens an incident, and merges its other files in the folder into one, as after a renaming. Returns
 * the key that stays: the one that seats, links and backups are most likely to know.
 */
export async function openWithoutTwins(station: Station, entered: string): Promise<string> {
  const incidentId = station.incidentIdOf(entered);
  const twins = station.files
    .keys()
    .filter((key) => incidentId !== undefined && station.incidentIdOf(key) === incidentId);
  const preferred = [
    twins.filter((key) => key === entered && station.opened(key)),
    twins.filter((key) => station.opened(key)),
    twins.filter((key) => key === station.running),
    twins.filter((key) => NAMED_BY_ELW.test(key)),
  ];
  const [best = entered] = preferred.flat();
  const kept = await station.open(best).then(
    () => best,
    () => entered,
  );
  const writer = await station.open(kept);
  for (const twin of twins.filter((key) => key !== kept)) {
    const path = station.pathOf(twin);
    // One that is damaged stays to be rescued, and one that is in use or lies elsewhere is only read.
    await station
      .exclusively(twin, async () => {
        await mergeGradually(writer, path);
        if (station.opened(twin) || station.files.movedTo(twin) !== undefined) return;
        removeDatabase(path);
        removeMigrationBackups(path);
      })
      .catch((error: unknown) => logFault('twin', error));
  }
  return kept;
}

/** Before the list is shown, so that nobody picks the file that goes. */
export async function mergeTwins(station: Station): Promise<void> {
  const byIncident = Map.groupBy(station.files.keys(), (key) => station.incidentIdOf(key) ?? key);
  for (const [first, second] of byIncident.values())
    if (first !== undefined && second !== undefined)
      await openWithoutTwins(station, first).catch((error: unknown) => logFault('twin', error));
}
