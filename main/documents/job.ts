import { z } from 'zod';
import { FORMS } from '../../shared/documents/forms';

export const documentJobSchema = z.object({
  path: z.string(),
  form: z.enum(FORMS),
  now: z.number(),
});
export type DocumentJob = z.infer<typeof documentJobSchema>;

export const documentReplySchema = z.union([
  z.object({ pdf: z.instanceof(Uint8Array) }),
  z.object({ refusal: z.string() }),
]);
