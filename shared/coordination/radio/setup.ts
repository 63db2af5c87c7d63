import { z } from 'zod';
import { linkAddressSchema } from '../../base/link/link';
import { heldTextSchema, radioLinkSchema } from './live';
import { radioMessageSchema, skippedSchema } from './messages';

export const radioSettingsSchema = z.strictObject({
  address: linkAddressSchema,
  positions: z.boolean().default(true),
  /** Takes texts off the radio's own screen. */
  texts: z.boolean().default(false),
});
export type RadioSettings = z.output<typeof radioSettingsSchema>;

/** What the setup screen shows. */
export const radioSetupSchema = z.object({
  settings: radioSettingsSchema.nullable(),
  link: radioLinkSchema,
  /** Maker and model, as the radio gives them. */
  device: z.string(),
  /** The radio could not be reached to give it its texts back. */
  textsOwed: z.boolean(),
  /** The last messages, the newest first, timed by this computer's clock. */
  heard: z.array(
    z.object({
      serial: z.int(),
      at: z.number(),
      name: z.string().optional(),
      message: radioMessageSchema,
    }),
  ),
  skipped: skippedSchema,
  heldTexts: z.array(heldTextSchema),
});
export type RadioSetup = z.infer<typeof radioSetupSchema>;
