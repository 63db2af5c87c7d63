import { z } from 'zod';
import { instant, optionalName } from '../../base/fields';
import { eventBodySchema } from '../../record/event';
import { identitiesSchema } from '../../record/identity';
import { statusSchema } from './network';

/** An incident's file name without `.elw`. It can name nothing outside the incident folder. */
export const incidentKeySchema = z.string().regex(/^[^./\\:\0][^/\\:\0]{0,200}$/);

const incidentSummarySchema = z.discriminatedUnion('readable', [
  z.object({
    readable: z.literal(true),
    key: incidentKeySchema,
    title: z.string(),
    openedAt: instant,
    zone: z.string(),
    exercise: z.boolean(),
    closed: z.boolean(),
  }),
  z.object({ readable: z.literal(false), key: incidentKeySchema, problem: z.string() }),
]);
export type IncidentSummary = z.infer<typeof incidentSummarySchema>;

export const overviewSchema = z.object({
  /** The incident to return to after a restart. */
  running: incidentKeySchema.nullable(),
  incidents: z.array(incidentSummarySchema),
  exercises: z.array(z.object({ name: z.string(), title: z.string() })),
  folder: z.string(),
});
export type Overview = z.infer<typeof overviewSchema>;

export const newIncidentSchema = z.strictObject({
  /** Becomes the incident's id, so a repeated request opens the same incident. */
  id: z.uuid(),
  author: optionalName.default(''),
  /** The name of a bundled exercise. */
  exercise: z.string().optional(),
  /** True: the crew hears the messages and enters them. False: the exercise is entered for them. */
  drill: z.boolean().default(false),
  /** The id of a plan; left out, the organisation's usual one. */
  plan: z.string().optional(),
});
export type NewIncident = z.output<typeof newIncidentSchema>;

export const openedSchema = z.object({ key: incidentKeySchema });

/** The subprotocol of a seat that first sends its bookmark, and then gets only what it lacks. */
export const RESUMING_FEED = 'elw-feed-2';

/** The socket brings the `whole` record, then each commit, and each second the status alone. */
export const feedMessageSchema = z.object({
  whole: z.boolean().default(false),
  /** For a seat that resumes: further messages complete this one. */
  more: z.boolean().default(false),
  /** For a seat that resumes: a digest of what it has been shown, to put in its bookmark. */
  view: z.string().optional(),
  events: z.array(eventBodySchema).default([]),
  /** For a seat that resumes: events that it has, as they and their identities are shown from now on. */
  revised: z.array(eventBodySchema).default([]),
  identities: identitiesSchema.default({}),
  status: statusSchema.optional(),
});
export type FeedMessage = z.infer<typeof feedMessageSchema>;

/** The answer to a piece of a file that is not its last. */
export const receivedSchema = z.object({ received: z.int().min(0) });

export const problemSchema = z.object({ message: z.string(), field: z.string().optional() });
