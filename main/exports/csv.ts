import { stringify } from 'csv-stringify/sync';
import { formatDateTime } from '../../shared/base/time/format-time';
import type { Table, Value } from '../../shared/office/exports/table';
import { againstExcel } from '../../shared/office/lists/guard';

export function csvText(rows: readonly (readonly string[])[], bom: boolean): Buffer {
  const options = { delimiter: ';', record_delimiter: 'windows', quoted_match: '\n', bom } as const;
  return Buffer.from(
    stringify(
      rows.map((row) => [...row]),
      options,
    ),
  );
}

/**
 * CSV for German Excel: UTF-8 with a byte-order mark, semicolons, decimal commas. Several tables
 * get titles.
 */
export function csvOf(tables: readonly Table[], zone: string): Buffer {
  const cellOf = (value: Value): string => {
    if (typeof value === 'number') return String(value).replace('.', ',');
    if (typeof value === 'boolean') return value ? 'ja' : 'nein';
    return value instanceof Date
      ? formatDateTime(value.getTime(), zone)
      : againstExcel(value ?? '');
  };
  const rows = tables.flatMap(({ title, columns, rows: tableRows }) => {
    const body = [
      columns.map((column) => column.title),
      ...tableRows.map((row) => row.map(cellOf)),
    ];
    return tables.length > 1 ? [[title], ...body, ['']] : body;
  });
  return csvText(rows, true);
}
