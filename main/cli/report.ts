import { writeFile } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import { FORM_TITLES, type FormName, FORMS } from '../../shared/documents/forms';
import { Refusal } from '../../shared/record/refusal';
import { isDatabase } from '../storage/incident-format';
import { writeWhole } from '../storage/write-whole';
import { INCIDENT_ARGUMENT, type JsonOption, JSON_OPTION, print } from './print';

export function addReport(program: Command): void {
  program
    .command('report')
    .description('schreibt den Abschlussbericht oder einen Vordruck als PDF')
    .argument(...INCIDENT_ARGUMENT)
    .requiredOption('--out <datei.pdf>', 'die PDF-Datei')
    .addOption(new Option('--form <name>', 'der Vordruck').choices(FORMS))
    .option(...JSON_OPTION)
    .action(async (path: string, options: JsonOption & { out: string; form?: FormName }) => {
      const { out, json, form = 'abschlussbericht' } = options;
      if (isDatabase(out))
        throw new Refusal(`„${out}“ enthält Daten und wird nicht überschrieben.`);
      const { renderDocument } = await import('../documents/render-document');
      const pdf = await renderDocument({ path, form, now: Date.now() });
      await writeWhole(out, (temporary) => writeFile(temporary, pdf));
      print(json, { out, form }, [`${FORM_TITLES[form]} geschrieben: ${out}`]);
    });
}
