import type { Command } from 'commander';
import { BED_CATEGORIES, COUNT_LABELS, describeCounts } from '../../shared/base/triage/categories';
import { incidentStatus } from '../../shared/office/exports/status';
import { describeTotal } from '../../shared/scene/situation/totals';
import { PASSPHRASE_OPTION, readIncidentFile, type PassphraseOptions } from './passphrase';
import { DATA_OPTION, INCIDENT_ARGUMENT, JSON_OPTION, print, type JsonOption } from './print';

export function addStatus(program: Command): void {
  program
    .command('status')
    .description('nennt Patientenzahlen, Stufe und freie Betten')
    .argument(...INCIDENT_ARGUMENT)
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(async (file: string, { json, ...options }: JsonOption & PassphraseOptions) => {
      const status = incidentStatus((await readIncidentFile(file, options)).state);
      print(json, status, [
        status.exercise ? `ÜBUNG: ${status.title}` : status.title,
        `Patienten: ${describeTotal(status)}`,
        `Stufe: ${status.declaredLevel ?? 'keine'} (Vorschlag: ${status.suggestedLevel ?? 'keine'})`,
        `Vor Ort: ${describeCounts(status.onScene) || 'niemand'}`,
        `Abtransportiert: ${describeCounts(status.transported) || 'niemand'}`,
        ...status.conflicts.map((title) => `Konflikt – ${title}`),
        ...status.doubts.map(({ text }) => `Rückfrage – ${text}`),
        ...status.hospitals.map(({ name, free }) => {
          const beds = BED_CATEGORIES.map(
            (category) => `${free[category]} ${COUNT_LABELS[category]}`,
          );
          return `Frei in ${name}: ${beds.join(', ')}`;
        }),
      ]);
    });
}
