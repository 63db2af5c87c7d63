import { readFileSync } from 'node:fs';
import { appPath } from '../../main/app-paths';
import { bundledPlan } from '../../main/intake/plans';
import { readListFile } from '../../main/intake/read-list-file';
import { mergeList, storeList } from '../../main/intake/store-list';
import { LAYOUTS } from '../../shared/office/lists/layouts';

const plan = bundledPlan('rkish');

export const read = (list, content, choices = {}) =>
  readListFile({ list, bytes: Buffer.from(content), plan, choices: { columns: {}, ...choices } });

export const listFile = (name) => readFileSync(appPath('tests/lists', name));

export async function importInto(master, list, content, choices = {}) {
  const layout = LAYOUTS[list];
  const merger = mergeList(layout, master.stored(layout.list), await read(list, content, choices));
  storeList(master, layout, merger);
  return merger;
}

/** `Klinik Nord 2/4/?` for each row, with `?` for a figure that is unknown. */
export const bedsIn = ({ rows }) =>
  rows.map((row) => {
    const figures = ['red', 'yellow', 'green'].map((key) =>
      row.unknown.includes(key) ? '?' : row[key],
    );
    return `${row.name} ${figures.join('/')}`;
  });

/** `B2 message` for each remark. */
export const placed = (remarks) =>
  remarks.map(({ column = '', line, message }) => `${column}${line} ${message}`);
