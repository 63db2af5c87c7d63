import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { LAYOUTS, LIST_NAMES } from '../../shared/office/lists/layouts';
import { readList } from '../../shared/office/lists/read-list';
import { choicesSchema, type ListReading } from '../../shared/office/lists/reading';
import { planSchema } from '../../shared/plans/plan';
import { bytesSchema } from '../workers/answer-jobs';
import { readCsv } from './read-csv';

export const listJobSchema = z.object({
  list: z.enum(LIST_NAMES),
  bytes: bytesSchema,
  choices: choicesSchema,
  plan: planSchema,
});
export type ListJob = z.output<typeof listJobSchema>;

/** The content decides how a file is read, whatever it is called. */
export async function readListFile({ list, bytes, choices, plan }: ListJob): Promise<ListReading> {
  const layout = LAYOUTS[list];
  const start = Buffer.from(bytes.subarray(0, 4)).toString('latin1');
  if (start === '\xd0\xcf\x11\xe0')
    throw new Refusal(
      'Das ist eine alte oder verschlüsselte Excel-Datei. Bitte ohne Kennwort als XLSX speichern.',
    );
  if (start === '%PDF') throw new Refusal('Das ist ein PDF, keine Liste in XLSX oder CSV.');
  const grids =
    start === 'PK\x03\x04'
      ? await (await import('./read-xlsx')).readXlsx(bytes)
      : [readCsv(bytes, layout)];
  return readList(layout, grids, choices, plan);
}
