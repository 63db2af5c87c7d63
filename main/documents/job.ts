import { z } from 'zod';
import { FORMS } from '../../shared/documents/forms';

export const documentJobSchema = z.object({
  path: z.string(),
  form: z.enum(FORMS),
  now: z.number(),
  /** With names, birth dates and addresses. */
  personal: z.boolean().optional(),
});
export type DocumentJob = z.infer<typeof documentJobSchema>;
