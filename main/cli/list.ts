import type { Command } from 'commander';
import { counted } from '../../shared/base/text/phrases';
import { LAYOUTS, type ListName } from '../../shared/office/lists/layouts';
import { exportList } from '../exports/export-list';
import { listArgument, withMasterData } from './master-data';
import { writeOutput } from './output';
import { DATA_OPTION } from './print';

export function addList(program: Command): void {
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
