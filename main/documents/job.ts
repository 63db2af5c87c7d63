import { z } from 'zod';
import { FORMS } from '../../shared/office/documents/forms';
import { documentOptionsSchema } from '../../shared/office/documents/options';
import { letterheadSchema } from '../../shared/office/master-data/letterhead';
import { planSchema } from '../../shared/plans/plan';

export const documentJobSchema = documentOptionsSchema.extend({
  /** The incident. Without one the form is blank, and takes its radio groups from `plan`. */
  path: z.string().optional(),
  plan: planSchema.optional(),
  form: z.enum(FORMS),
  now: z.number(),
  /** With names, birth dates and addresses. */
  personal: z.boolean().optional(),
  letterhead: letterheadSchema.optional(),
  /** The data folder, for its maps. */
  data: z.string().optional(),
});
export type DocumentJob = z.infer<typeof documentJobSchema>;
