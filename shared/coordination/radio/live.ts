import { z } from 'zod';
import { placeSchema } from '../../base/place/place';
import { CALL_URGENCIES } from './radio';

// What the station has heard and keeps out of the record. Times are the incident's.

export const radioLinkSchema = z.object({
  phase: z.enum(['off', 'connecting', 'listening', 'down']),
  /** Why it is down, or what a listening radio has turned down. */
  problem: z.string().optional(),
});
export type RadioLink = z.infer<typeof radioLinkSchema>;

const speakerSchema = z.object({ name: z.string(), at: z.number() });
export type Speaker = z.infer<typeof speakerSchema>;

const positionSchema = z.object({
  name: z.string(),
  place: placeSchema,
  at: z.number(),
  /** The radio's own bound on its error, in metres. */
  accuracy: z.number().nullable(),
});
export type HeardPosition = z.infer<typeof positionSchema>;

const strangerSchema = z.object({ issi: z.string(), at: z.number(), last: z.string() });
export type Stranger = z.infer<typeof strangerSchema>;

const outsideCallSchema = z.object({
  id: z.string(),
  from: z.string(),
  /** Whether `from` is more than an ISSI. */
  known: z.boolean(),
  urgency: z.enum(CALL_URGENCIES),
  since: z.number(),
});
export type OutsideCall = z.infer<typeof outsideCallSchema>;

export const heldTextSchema = z.object({
  id: z.string(),
  from: z.string(),
  text: z.string(),
  at: z.number(),
});
export type HeldText = z.infer<typeof heldTextSchema>;

const liveSchema = z.object({
  link: radioLinkSchema,
  /** The last to have spoken. */
  speaker: speakerSchema.nullable(),
  positions: z.array(positionSchema),
  /** Radios without a name, the last heard first. */
  strangers: z.array(strangerSchema),
  /** From radios that are not in the incident. */
  calls: z.array(outsideCallSchema),
  /** Texts that wait for a person to take them into the record. */
  texts: z.array(heldTextSchema),
});
export type Live = z.infer<typeof liveSchema>;

/** A message holds the parts that have changed. */
export const liveMessageSchema = liveSchema.partial();

export const NOTHING_LIVE: Live = {
  link: { phase: 'off' },
  speaker: null,
  positions: [],
  strangers: [],
  calls: [],
  texts: [],
};
