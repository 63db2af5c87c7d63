import type { Command } from 'commander';
import { counted } from '../../shared/base/text/phrases';
import { openConflicts } from '../../shared/coordination/conflicts/conflicts';
import { mergeFiles } from '../storage/merge-incident';
import { readIncident } from '../storage/read-incident';
import {
  PASSPHRASE_OPTION,
  withIncidentFile,
  writeIncidentFile,
  type PassphraseOptions,
} from './passphrase';
import { DATA_OPTION, JSON_OPTION, print, type JsonOption } from './print';

interface Options extends JsonOption, PassphraseOptions {
  readonly out: string;
}

interface Merger {
  readonly events: number;
  readonly added: number;
  readonly conflicts: string[];
}

export function addMerge(program: Command): void {
  program
    .command('merge')
    .description('führt zwei Kopien eines Einsatzes zusammen')
    .argument('<a.elw>', 'die eine Kopie')
    .argument('<b.elw>', 'die andere')
    .requiredOption('--out <c.elw>', 'die neue Einsatzdatei; mit der Endung .age verschlüsselt')
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(async (first: string, second: string, { out, json, ...options }: Options) => {
      const merge = async (a: string, b: string, path: string): Promise<Merger> => ({
        ...(await mergeFiles(a, b, path, [first, second])),
        conflicts: openConflicts(readIncident(path).state).map(({ title }) => title),
      });
      const { events, added, conflicts } = await writeIncidentFile(out, options, (path) =>
        withIncidentFile(first, options, (a) =>
          withIncidentFile(second, options, (b) => merge(a, b, path)),
        ),
      );
      print(json, { out, events, added, conflicts }, [
        `${counted(events, 'Eintrag', 'Einträge')}, davon ${added} nur in der zweiten Kopie: ${out}`,
        ...conflicts.map((title) => `Konflikt – ${title}`),
      ]);
    });
}
