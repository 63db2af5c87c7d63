import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, InvalidArgumentError, type Command } from 'commander';
import { Refusal } from '../../shared/base/refusal';
import { counted, joined } from '../../shared/base/text/phrases';
import { LAYOUTS, LIST_NAMES, type ListName } from '../../shared/office/lists/layouts';
import { LIST_TOO_LARGE, MAX_LIST } from '../../shared/office/lists/reading';
import { defaultDataFolder, MASTER_FILE } from '../app-paths';
import { onFile, refusalFor } from '../diagnostics/file-errors';
import { exportList } from '../exports/export-list';
import { mergeList, storeList } from '../intake/store-list';
import { listWorker } from '../server/workers';
import { PlanLibrary } from '../station/plan-library';
import { MasterData } from '../storage/master-data';
import { writeOutput } from './output';
import { DATA_OPTION, JSON_OPTION, print, type JsonOption } from './print';

/** Where nothing is to be stored, a missing data folder is not created. */
export async function withMasterData<Result>(
  {
    data = defaultDataFolder(),
    create = false,
  }: { readonly data?: string; readonly create?: boolean },
  use: (masterData: MasterData) => Result | Promise<Result>,
): Promise<Result> {
  const path = join(data, MASTER_FILE);
  if (create) onFile(data, () => mkdirSync(data, { recursive: true }));
  const masterData = new MasterData(create || existsSync(path) ? path : ':memory:');
  try {
    return await use(masterData);
  } finally {
    masterData.close();
  }
}

function addColumn(
  choice: string,
  before: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, column, field] = /^(.+)=(\w*)$/.exec(choice) ?? [];
  if (column === undefined || field === undefined)
    throw new InvalidArgumentError('Erwartet wird etwa B=name.');
  return { ...before, [column]: field };
}

interface ImportOptions extends JsonOption {
  readonly check?: boolean;
  readonly data?: string;
  readonly sheet?: string;
  readonly column?: Record<string, string>;
}

async function importList(
  list: ListName,
  file: string,
  { check, data, sheet, column = {}, json }: ImportOptions,
): Promise<void> {
  const layout = LAYOUTS[list];
  const bytes = onFile(file, () => {
    if (statSync(file).size > MAX_LIST) throw new Refusal(LIST_TOO_LARGE);
    return readFileSync(file);
  });
  const plan = await withMasterData({ data }, (masterData) =>
    new PlanLibrary(masterData).medical(),
  );
  const reading = await listWorker
    .run({ list, bytes, plan, choices: { sheet, columns: column } })
    .catch((error: unknown) => Promise.reject(refusalFor(file, error)));
  if (reading.question !== undefined) {
    const fields = joined(layout.fields.map(({ key }) => key));
    const how = reading.columns.length === 0 ? '--sheet NAME' : `--column SPALTE=FELD (${fields})`;
    throw refusalFor(file, new Refusal(`${reading.question} Bitte angeben mit ${how}.`));
  }
  const { added, updated, problems } = await withMasterData(
    { data, create: !check },
    (masterData) => {
      const merger = mergeList(layout, masterData.stored(layout.list), reading);
      if (!check) storeList(masterData, layout, merger);
      return merger;
    },
  );
  const { rows, notes, columns } = reading;
  const titleOf = (field: string): string =>
    layout.fields.find(({ key }) => key === field)?.title ?? 'nicht übernommen';
  print(json, { rows, problems, notes }, [
    ...columns.map(
      ({ letter, heading, field }) => `Spalte ${joined([letter, heading], ' ')}: ${titleOf(field)}`,
    ),
    ...problems.map(({ line, message }) => `Zeile ${line} ausgelassen. ${message}`),
    ...notes.map(({ line, message }) => `Zeile ${line}, bitte prüfen. ${message}`),
    `${counted(rows.length, 'Zeile', 'Zeilen')}: ${added} neu, ${updated} geändert. ${check ? 'Nichts gespeichert.' : 'Gespeichert.'}`,
  ]);
}

const listArgument = (): Argument =>
  new Argument('<liste>', 'die Art der Liste').choices(LIST_NAMES);

export function addLists(program: Command): void {
  program
    .command('import')
    .description('liest Stammdaten aus XLSX oder CSV')
    .addArgument(listArgument())
    .argument('<datei>', 'die Liste')
    .option('--check', 'prüft nur und speichert nichts')
    .option('--sheet <name>', 'das Blatt der Arbeitsmappe')
    .option(
      '--column <spalte=feld>',
      'ordnet eine Spalte zu; ohne Feld lässt es sie aus',
      addColumn,
    )
    .option(...DATA_OPTION)
    .option(...JSON_OPTION)
    .action(importList);

  program
    .command('list')
    .description('schreibt Stammdaten als XLSX oder CSV, so dass sie sich wieder einlesen lassen')
    .addArgument(listArgument())
    .requiredOption('--out <datei>', 'endet auf .xlsx oder .csv')
    .option('--template', 'nur die Überschriften, zum Ausfüllen')
    .option(...DATA_OPTION)
    .action(
      async (
        list: ListName,
        { out, template, data }: { out: string; template?: true; data?: string },
      ) => {
        const layout = LAYOUTS[list];
        const items = template
          ? []
          : await withMasterData({ data }, (masterData) => masterData.stored(layout.list));
        await writeOutput(out, () =>
          exportList(layout, items, /\.csv$/i.test(out) ? 'csv' : 'xlsx'),
        );
        console.log(`${counted(items.length, 'Zeile', 'Zeilen')} geschrieben: ${out}`);
      },
    );
}
