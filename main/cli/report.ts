import { Option, type Command } from 'commander';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { formOf, FORMS, type FormName } from '../../shared/office/documents/forms';
import { documentOptionsSchema, PAPERS } from '../../shared/office/documents/options';
import { letterheadOf } from '../documents/letterhead';
import { PlanLibrary } from '../station/plan-library';
import { withMasterData } from './master-data';
import { writeOutput } from './output';
import { PASSPHRASE_OPTION, withIncidentFile, type PassphraseOptions } from './passphrase';
import { DATA_OPTION, JSON_OPTION, PERSONAL_OPTION, print, type JsonOption } from './print';

interface Options extends JsonOption, PassphraseOptions {
  readonly out: string;
  readonly form?: FormName;
  readonly personal?: boolean;
  readonly blank?: boolean;
}

export function addReport(program: Command): void {
  program
    .command('report')
    .description('schreibt den Abschlussbericht oder einen Vordruck als PDF')
    .argument('[datei.elw]', 'die Einsatzdatei; bei --blank ist keine nötig')
    .requiredOption('--out <datei.pdf>', 'die PDF-Datei')
    .addOption(new Option('--form <name>', 'der Vordruck').choices(FORMS))
    .option('--blank', 'leer, zum Ausfüllen von Hand; ohne --form der ganze Papiersatz')
    .option(...PERSONAL_OPTION)
    .addOption(new Option('--paper <format>', 'das Papier').choices(PAPERS))
    .option('--line <nummer>', 'für den Meldezettel: die Zeile des Einsatztagebuchs')
    .option('--first <karte>', 'für Patientenkarten: die erste, etwa "SE 1"')
    .option('--count <anzahl>', 'für Patientenkarten: wie viele')
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(
      async (
        file: string | undefined,
        { out, json, blank, data, personal, passphraseFile, ...rest }: Options,
      ) => {
        if (file === undefined && !blank)
          throw new Refusal('Es fehlt die Einsatzdatei, oder --blank.');
        const { form = blank ? 'papiersatz' : 'abschlussbericht' } = rest;
        const options = parseOrRefuse(documentOptionsSchema, rest, { naming: true });
        const fromMasterData = await withMasterData({ data }, (masterData) => ({
          letterhead: letterheadOf(masterData),
          plan: new PlanLibrary(masterData).medical(),
        }));
        const { renderDocument } = await import('../documents/render-document');
        const render = (path?: string): Promise<Uint8Array> =>
          renderDocument({
            ...options,
            ...fromMasterData,
            path,
            form,
            now: Date.now(),
            personal,
            data,
          });
        await writeOutput(out, () =>
          blank || file === undefined
            ? render()
            : withIncidentFile(file, { data, passphraseFile }, render),
        );
        print(json, { out, form }, [`${formOf(form).title} geschrieben: ${out}`]);
      },
    );
}
