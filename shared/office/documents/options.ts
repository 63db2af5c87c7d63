import { z } from 'zod';
import { instant, optionalName } from '../../base/fields';

export const PAPERS = ['a4', 'a3'] as const;
export type Paper = (typeof PAPERS)[number];

const CARD_COUNT = 'Bitte 1 bis 1.000 Karten.';

export const documentOptionsSchema = z.object({
  paper: z.enum(PAPERS).optional(),
  /** For the briefing: when its reader last looked. */
  since: z.coerce.number().pipe(instant).optional(),
  /** For the slip: a line's number or id. */
  line: optionalName.optional(),
  /** For patient cards. */
  first: optionalName.optional(),
  count: z.coerce
    .number(CARD_COUNT)
    .int(CARD_COUNT)
    .min(1, CARD_COUNT)
    .max(1000, CARD_COUNT)
    .optional(),
});
export type DocumentOptions = z.output<typeof documentOptionsSchema>;
