import { z } from 'zod';
import { EXPORT_FORMATS, incidentTables } from '../../shared/office/exports/incident-tables';
import { informationTables } from '../../shared/office/exports/inquiry-tables';
import { IVENA_HEADER, ivenaList } from '../../shared/office/exports/ivena';
import { incidentStatus } from '../../shared/office/exports/status';
import { againstFormulas } from '../../shared/office/lists/guard';
import { readIncident, type IncidentRecord } from '../storage/read-incident';
import { csvOf, csvText } from './csv';

export const exportJobSchema = z.object({
  path: z.string(),
  format: z.enum(EXPORT_FORMATS),
  personal: z.boolean(),
});
export type ExportJob = z.infer<typeof exportJobSchema>;

/** docs/lists.md describes each format. */
export async function exportRecord(
  { state, heads }: IncidentRecord,
  { format, personal }: Omit<ExportJob, 'path'>,
): Promise<Buffer> {
  if (format === 'ivena')
    return csvText(
      [
        IVENA_HEADER,
        ...ivenaList(state).rows.map((row) =>
          row.map((cell) => (/^-[\d.]+$/.test(cell) ? cell : againstFormulas(cell))),
        ),
      ],
      false,
    );
  const tables = (format === 'auskunft' ? informationTables : incidentTables)(state, personal);
  if (format === 'csv') return csvOf(tables, state.zone);
  if (format === 'xlsx' || format === 'auskunft')
    return (await import('./xlsx')).xlsxOf(tables, state.zone);
  const lists = tables.map(
    ({ key, columns, rows }) =>
      [
        key,
        rows.map((row) =>
          Object.fromEntries(columns.map((column, index) => [column.key, row[index]])),
        ),
      ] as const,
  );
  const whole = {
    format: 'elw-export/1',
    personal,
    zone: state.zone,
    logs: heads,
    status: incidentStatus(state),
  };
  return Buffer.from(`${JSON.stringify({ ...whole, ...Object.fromEntries(lists) }, null, 2)}\n`);
}

export const exportIncident = (job: ExportJob): Promise<Buffer> =>
  exportRecord(readIncident(job.path), job);
