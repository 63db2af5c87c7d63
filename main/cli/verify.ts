import type { Command } from 'commander';
import { readIncident } from '../storage/read-incident';
import { INCIDENT_ARGUMENT, JSON_OPTION, print, type JsonOption } from './print';

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description('prüft eine Einsatzdatei und ihre Prüfsummenketten')
    .argument(...INCIDENT_ARGUMENT)
    .option(...JSON_OPTION)
    .action((file: string, { json }: JsonOption) => {
      const { events, heads } = readIncident(file);
      print(json, { ok: true, events: events.length, logs: heads }, [
        `${file}: in Ordnung, ${events.length} Einträge.`,
        ...heads.map(({ log, seq, hash }) => `Kette ${log} bis Nr. ${seq}: ${hash}`),
      ]);
    });
}
