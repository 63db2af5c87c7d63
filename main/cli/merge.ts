import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { openConflicts } from '../../shared/conflicts/conflicts';
import { Refusal } from '../../shared/record/refusal';
import { counted } from '../../shared/text/phrases';
import { mergeFiles } from '../storage/merge-incident';
import { readIncident } from '../storage/read-incident';
import { JSON_OPTION, print, type JsonOption } from './print';

export function addMerge(program: Command): void {
  program
    .command('merge')
    .description('führt zwei Kopien eines Einsatzes zusammen')
    .argument('<a.elw>', 'die eine Kopie')
    .argument('<b.elw>', 'die andere')
    .requiredOption('--out <c.elw>', 'die neue Einsatzdatei')
    .option(...JSON_OPTION)
    .action(async (first: string, second: string, { out, json }: JsonOption & { out: string }) => {
      if (existsSync(out)) {
        throw new Refusal(`„${out}“ gibt es schon. Eine Einsatzdatei wird nie überschrieben.`);
      }
      const { events, added } = await mergeFiles(first, second, out);
      const conflicts = openConflicts(readIncident(out).state).map(({ title }) => title);
      print(json, { out, events, added, conflicts }, [
        `${counted(events, 'Eintrag', 'Einträge')}, davon ${added} nur in der zweiten Kopie: ${out}`,
        ...conflicts.map((title) => `Konflikt – ${title}`),
      ]);
    });
}
