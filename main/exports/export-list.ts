import { againstImport } from '../../shared/office/lists/guard';
import { cellOf, storedFields, type Layout, type Values } from '../../shared/office/lists/layout';
import { DEFAULT_ZONE } from '../../shared/scene/incident/incident';
import { csvOf } from './csv';

/** Master data under the headings that an import understands. Without items it is a template. */
export async function exportList(
  layout: Layout,
  items: readonly Values[],
  format: 'xlsx' | 'csv',
): Promise<Buffer> {
  const { title, list } = layout;
  const fields = storedFields(layout);
  const rows = items.map((item) =>
    fields
      .map((field) => cellOf(field, item))
      .map((cell) => (typeof cell === 'string' ? againstImport(cell) : cell)),
  );
  const table = { key: list.name, title, columns: fields, rows };
  if (format === 'csv') return csvOf([table], DEFAULT_ZONE);
  return (await import('./xlsx')).xlsxOf([table], DEFAULT_ZONE, items.length === 0);
}
