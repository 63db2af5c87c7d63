import { existsSync } from 'node:fs';
import { writeIncident } from '../support/incident-file';
import { mixedIncident } from '../support/mixed-incident';
import { scratchFolder } from '../support/processes';

/** The patients of an incident with so many events. */
const patientsAt = (events) => Math.ceil(events * 0.03);

const folder = scratchFolder();
process.on('exit', folder[Symbol.dispose]);

/** Written once for each run, to be copied. It began four hours ago. */
export async function largeIncidentFile({ events = 0, patients = patientsAt(events) }) {
  const path = folder.file(`${patients}-${events}.elw`);
  const start = new Date(Date.now() - 241 * 60_000).toISOString();
  if (!existsSync(path)) await writeIncident(path, mixedIncident(patients, events), { start });
  return path;
}
