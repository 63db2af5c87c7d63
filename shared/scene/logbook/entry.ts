import { z } from 'zod';
import { instant, optionalName, text } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { CHANNELS, ENTRY_KINDS } from '../../record/line';
import { URGENCIES } from './urgency';

/** What a typed line stores. */
export const wordsSchema = z.strictObject({
  kind: z.enum(ENTRY_KINDS).default('message'),
  from: optionalName.default(''),
  to: optionalName.default(''),
  channel: z.enum(CHANNELS).default('radio'),
  text,
  dueAt: instant.nullable().default(null),
});
export type Words = z.output<typeof wordsSchema>;

export const positionsSchema = z.array(z.enum(POSITIONS)).max(POSITIONS.length);

export const entrySchema = wordsSchema.extend({
  urgency: z.enum(URGENCIES).optional(),
  /** The positions that see it until they acknowledge it. */
  passTo: positionsSchema.optional(),
});
export type Entry = z.output<typeof entrySchema>;
