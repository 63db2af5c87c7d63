import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { Refusal } from '../../shared/base/refusal';
import { counted, joined } from '../../shared/base/text/phrases';
import { LAYOUTS, type ListName } from '../../shared/office/lists/layouts';
import { USUAL_KM } from '../../shared/office/lists/narrow';
import { describeRemark, LIST_TOO_LARGE, MAX_LIST } from '../../shared/office/lists/reading';
import { onFile, refusalFor } from '../diagnostics/file-errors';
import { mergeList, storeList } from '../intake/store-list';
import { listWorker } from '../server/workers';
import { PlanLibrary } from '../station/plan-library';
import { listArgument, withMasterData } from './master-data';
import { DATA_OPTION, JSON_OPTION, print, type JsonOption } from './print';

function addColumn(
  choice: string,
  before: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, column, field] = /^(.+)=(\w*)$/.exec(choice) ?? [];
  if (column === undefined || field === undefined)
    throw new InvalidArgumentError('Erwartet wird etwa B=name.');
  return { ...before, [column]: field };
}

function readLine(typed: string): number {
  if (!/^\s*\d{1,9}\s*$/.test(typed))
    throw new InvalidArgumentError('Erwartet wird die Nummer einer Zeile.');
  return Number(typed);
}

function readKilometres(typed: string): number {
  const km = Number(typed.replace(',', '.'));
  if (!(km > 0 && km < Infinity))
    throw new InvalidArgumentError('Erwartet wird eine Zahl von Kilometern.');
  return km;
}

interface ImportOptions extends JsonOption {
  readonly check?: boolean;
  readonly data?: string;
  readonly sheet?: string;
  readonly column?: Record<string, string>;
  readonly header?: number;
  readonly take?: number[];
  readonly land?: string;
  readonly near?: string;
  readonly km?: number;
}

async function importList(
  list: ListName,
  file: string,
  { check, data, column = {}, json, ...choices }: ImportOptions,
): Promise<void> {
  if (choices.km !== undefined && !choices.near) throw new Refusal('Zu --km gehört --near.');
  const layout = LAYOUTS[list];
  const bytes = onFile(file, () => {
    if (statSync(file).size > MAX_LIST) throw new Refusal(LIST_TOO_LARGE);
    return readFileSync(file);
  });
  const plan = await withMasterData({ data }, (masterData) =>
    new PlanLibrary(masterData).medical(),
  );
  const reading = await listWorker
    .run({ list, bytes, plan, choices: { ...choices, columns: column } })
    .catch((error: unknown) => Promise.reject(refusalFor(file, error)));
  if (reading.question !== undefined) {
    const fields = joined(layout.fields.map(({ key }) => key));
    const how = reading.columns.length === 0 ? '--sheet NAME' : `--column SPALTE=FELD (${fields})`;
    throw refusalFor(file, new Refusal(`${reading.question} Bitte angeben mit ${how}.`));
  }
  const { added, updated, problems, notes } = await withMasterData(
    { data, create: !check },
    (masterData) => {
      const merger = mergeList(layout, masterData.stored(layout.list), reading);
      if (!check) storeList(masterData, layout, merger);
      return merger;
    },
  );
  const { rows, columns, skipped, free } = reading;
  const titleOf = (field: string): string =>
    layout.fields.find(({ key }) => key === field)?.title ?? field;
  print(json, { rows, problems, notes, skipped, free }, [
    ...columns.flatMap(({ letter, heading, field }) =>
      field ? `Spalte ${joined([letter, heading], ' ')}: ${titleOf(field)}` : [],
    ),
    ...skipped.map((line) => `Übergangen als Summe, Überschrift oder Fußzeile: Zeile ${line}`),
    ...problems.map((problem) => `Ausgelassen. ${describeRemark(problem)}`),
    ...notes.map(
      (note) =>
        `Bitte prüfen. ${describeRemark(note)}${note.leftOut && !choices.take?.includes(note.line) ? ` Übernehmen mit --take ${note.line}.` : ''}`,
    ),
    `${counted(rows.length, 'Zeile', 'Zeilen')}: ${added} neu, ${updated} geändert. ${check ? 'Nichts gespeichert.' : 'Gespeichert.'}`,
  ]);
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('liest Stammdaten aus XLSX, XLS, ODS, CSV oder dem Bundes-Klinik-Atlas')
    .addArgument(listArgument())
    .argument('<datei>', 'die Liste')
    .option('--check', 'prüft nur und speichert nichts')
    .option('--sheet <name>', 'das Blatt der Arbeitsmappe')
    .option(
      '--column <spalte=feld>',
      'ordnet eine Spalte zu; ohne Feld lässt es sie aus',
      addColumn,
    )
    .option('--header <zeile>', 'die Zeile der Überschriften; 0 für keine', readLine)
    .option(
      '--take <zeilen>',
      'übernimmt ausgeblendete, durchgestrichene oder abgemeldete Zeilen, etwa 3,7',
      (lines, before?: number[]) => [...(before ?? []), ...lines.split(',').map(readLine)],
    )
    .option('--land <länder>', 'nur Krankenhäuser dieser Länder, etwa SH,HH')
    .option(
      '--near <ort>',
      'nur Krankenhäuser um diese Koordinate, oder um Ort oder PLZ aus der Liste',
    )
    .option('--km <umkreis>', `der Umkreis zu --near; sonst ${USUAL_KM}`, readKilometres)
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(importList);
}
