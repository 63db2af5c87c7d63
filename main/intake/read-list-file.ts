import { z } from 'zod';
import { LAYOUTS, LIST_NAMES } from '../../shared/office/lists/layouts';
import { readList } from '../../shared/office/lists/read-list';
import { choicesSchema, type ListReading } from '../../shared/office/lists/reading';
import { planSchema } from '../../shared/plans/plan';
import { bytesSchema } from '../workers/answer-jobs';
import { readGrids } from './read-grids';

export const listJobSchema = z.object({
  list: z.enum(LIST_NAMES),
  bytes: bytesSchema,
  choices: choicesSchema,
  plan: planSchema,
});
export type ListJob = z.output<typeof listJobSchema>;

export async function readListFile({ list, bytes, choices, plan }: ListJob): Promise<ListReading> {
  const layout = LAYOUTS[list];
  return readList(layout, await readGrids(bytes, layout), choices, plan);
}
