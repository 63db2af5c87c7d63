import { mkdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Option, type Command } from 'commander';
import {
  EXPORT_FORMATS,
  incidentTables,
  type ExportFormat,
} from '../../shared/office/exports/incident-tables';
import { describeOmissions, ivenaList } from '../../shared/office/exports/ivena';
import { onFile } from '../diagnostics/file-errors';
import { csvOf } from '../exports/csv';
import { exportRecord } from '../exports/export-incident';
import { writeOutput } from './output';
import { PASSPHRASE_OPTION, readIncidentFile, type PassphraseOptions } from './passphrase';
import {
  DATA_OPTION,
  INCIDENT_ARGUMENT,
  JSON_OPTION,
  PERSONAL_OPTION,
  print,
  type JsonOption,
} from './print';

interface Options extends JsonOption, PassphraseOptions {
  readonly format: ExportFormat;
  readonly out: string;
  readonly personal?: boolean;
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description(
      'schreibt den ganzen Einsatz als Tabellen, oder die Liste für IVENA MANV oder die Auskunftsstelle',
    )
    .argument(...INCIDENT_ARGUMENT)
    .addOption(
      new Option('--format <format>', 'das Format').choices(EXPORT_FORMATS).makeOptionMandatory(),
    )
    .requiredOption(
      '--out <pfad>',
      'die Datei; bei csv ohne Endung ein Ordner mit einer Datei je Tabelle',
    )
    .option(...PERSONAL_OPTION)
    .option(...PASSPHRASE_OPTION)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(async (path: string, { format, out, personal = false, json, ...options }: Options) => {
      const record = await readIncidentFile(path, options);
      const { state } = record;
      if (format === 'csv' && extname(out) === '') {
        onFile(out, () => mkdirSync(out, { recursive: true }));
        for (const table of incidentTables(state, personal))
          await writeOutput(join(out, `${table.title}.csv`), () => csvOf([table], state.zone));
      } else {
        await writeOutput(out, () => exportRecord(record, { format, personal }));
      }
      const list = format === 'ivena' ? ivenaList(state) : undefined;
      print(json, { out, format, leftOut: list?.leftOut, withoutCard: list?.withoutCard }, [
        `Geschrieben: ${out}`,
        ...(list ? describeOmissions(list).map((line) => `Nicht in der Liste: ${line}`) : []),
      ]);
    });
}
