import { z } from 'zod';
import { optionalName } from '../../base/fields';

export const MAX_LOGO = 1024 * 1024;
export const LOGO_TOO_LARGE = 'Das Logo ist größer als 1 MB.';

/** What heads every printed page. */
export const letterheadSchema = z.object({
  name: optionalName.default(''),
  /** As a data URL, with its width over its height. */
  logo: z.object({ url: z.string(), aspect: z.number().positive() }).nullable().default(null),
});
export type Letterhead = z.output<typeof letterheadSchema>;

export const NO_LETTERHEAD: Letterhead = { name: '', logo: null };
