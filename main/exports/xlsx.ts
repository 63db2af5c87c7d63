import writeWorkbook, { type CellObject, type Sheet } from 'write-excel-file/node';
import { wallClock } from '../../shared/base/time/wall-clock';
import { COUNT_KEYS, COUNT_LABELS } from '../../shared/base/triage/categories';
import { TRIAGE_COLOURS } from '../../shared/base/triage/colours';
import type { Table, Value } from '../../shared/office/exports/table';

const TEXT = { type: String, format: '@' } as const;
const TEMPLATE_ROWS = 200;

function colourOf(label: string): CellObject {
  const key = COUNT_KEYS.find(
    (candidate) =>
      label === COUNT_LABELS[candidate] || label.startsWith(`${COUNT_LABELS[candidate]} `),
  );
  return key
    ? { backgroundColor: TRIAGE_COLOURS[key].fill, textColor: TRIAGE_COLOURS[key].ink }
    : {};
}

/**
 * Escapes text that would be misread: Excel decodes `_x000D_` as a character, and the library fails
 * on a text such as `toString`, which it looks up in a plain object.
 */
function escaped(text: string): string {
  const coded = (sign: string): string =>
    `_x${sign.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`;
  return text.replace(text in Object.prototype ? /^./ : /_(?=x[\da-f]{4}_)/gi, coded);
}

/** Text is stored as text, so none of it can become a formula, a number or a date. */
function cellOf(value: Value, zone: string): CellObject {
  if (value instanceof Date)
    return { type: Date, value: wallClock(value.getTime(), zone), format: 'dd.mm.yyyy hh:mm' };
  if (typeof value === 'number') return { type: Number, value };
  const text = typeof value === 'boolean' ? (value ? 'ja' : 'nein') : (value ?? '');
  // Excel shows a long cell in the format for text as a row of hashes.
  return {
    ...(text.length > 255 ? { type: String } : TEXT),
    value: escaped(text),
    wrap: true,
  };
}

function widthOf({ columns, rows }: Table, index: number): number {
  const lengths = rows
    .slice(0, 500)
    .map(({ [index]: value }) => (value instanceof Date ? 16 : String(value ?? '').length));
  return Math.min(
    70,
    3 + Math.max(rows.length === 0 ? 14 : 5, columns[index]?.title.length ?? 0, ...lengths),
  );
}

/** One alignment for heading and cells. By default a number sits at the right, under the next heading. */
function alignmentOf({ rows }: Table, index: number): 'center' | 'left' {
  return rows.some((row) => typeof row[index] === 'number') ? 'center' : 'left';
}

function sheetOf(table: Table, zone: string, emptyRows: number): Sheet<Buffer> {
  const alignments = table.columns.map((_, index) => alignmentOf(table, index));
  const head = table.columns.map(({ title }, index): CellObject => ({
    value: title,
    align: alignments[index],
    fontWeight: 'bold',
    backgroundColor: '#e8e8e8',
    bottomBorderStyle: 'thin',
    ...colourOf(title),
  }));
  const rows = table.rows.map((row) =>
    row.map((value, index): CellObject => ({
      ...cellOf(value, zone),
      align: alignments[index],
      alignVertical: 'top',
    })),
  );
  const empty = Array.from({ length: emptyRows }, () => head.map(() => ({ ...TEXT, value: '' })));
  return {
    sheet: table.title,
    orientation: 'landscape',
    stickyRowsCount: 1,
    columns: table.columns.map((_, index) => ({ width: widthOf(table, index) })),
    data: [head, ...rows, ...empty],
  };
}

/** A `template` gets empty rows formatted as text, so that typed numbers keep their leading zeros. */
export function xlsxOf(tables: readonly Table[], zone: string, template = false): Promise<Buffer> {
  const sheets = tables.map((table) => sheetOf(table, zone, template ? TEMPLATE_ROWS : 0));
  return writeWorkbook(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
