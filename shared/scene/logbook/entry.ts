import { z } from 'zod';
import { instant, optionalName, text } from '../../base/fields';
import { CHANNELS, ENTRY_KINDS } from '../../record/line';

export const entrySchema = z.strictObject({
  kind: z.enum(ENTRY_KINDS).default('message'),
  from: optionalName.default(''),
  to: optionalName.default(''),
  channel: z.enum(CHANNELS).default('radio'),
  text,
  dueAt: instant.nullable().default(null),
});
export type Entry = z.output<typeof entrySchema>;
