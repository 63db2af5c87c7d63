import { z } from 'zod';
import { id, positiveCount } from '../../base/fields';
import { bedCategorySchema, transportCategorySchema } from '../../base/triage/categories';
import { specialPlacesSchema } from '../../scene/hospitals/special-places';

/** What accepting a line asks for: a bed for one patient, or beds for a section's count. */
export const placementSchema = z.object({
  hospitalId: id,
  patientId: id.nullable(),
  sectionId: id,
  category: transportCategorySchema,
  count: positiveCount,
  /** Left out, one of the patient's category. */
  bed: bedCategorySchema.optional(),
  /** For a count: the section that is to hold the beds, if it is the parent. */
  holderId: id.optional(),
  /** For a count: the special places that go with the beds. */
  special: specialPlacesSchema.optional(),
});
export type Placement = z.infer<typeof placementSchema>;

export const OFFER_KINDS = [
  'hand-over',
  'unsure',
  'idle-allotment',
  'contaminated',
  'higher-bed',
  'blue',
  'unconfirmed',
] as const;

/** Beds beyond those of the proposal, on a person's decision. They may come out of an allotment. */
export const grantSchema = placementSchema.extend({
  /** Whose reserved bed it is so far. */
  fromPatientId: id.optional(),
  from: z.object({ sectionId: id, serves: transportCategorySchema }).optional(),
});
export type Grant = z.infer<typeof grantSchema>;

const offerSchema = z.object({
  kind: z.enum(OFFER_KINDS),
  text: z.string(),
  /** The hospital that is still to be confirmed. */
  hospitalId: id.optional(),
  /** Nothing where no bed is left for them, or none is confirmed. */
  grant: grantSchema.nullable(),
});
export type Offer = z.infer<typeof offerSchema>;

/** Those of a line who are alike. */
const partSchema = z.object({
  count: z.int(),
  priority: z.boolean(),
  needs: z.array(z.string()),
  unmet: z.array(z.string()),
  reason: z.string(),
});
export type Part = z.infer<typeof partSchema>;

const whoSchema = placementSchema.omit({ hospitalId: true }).extend({
  /** How many of `count` have TP. */
  priority: z.int(),
  reason: z.string(),
  parts: z.array(partSchema),
});

export const proposalSchema = z.object({
  lines: z.array(whoSchema.extend({ hospitalId: id })),
  unplaced: z.array(whoSchema),
  /** What only a person may decide. */
  offers: z.array(offerSchema),
  /** What is lacking, worded for the Leitstelle. Empty if everyone has all they need. */
  request: z.string(),
  /** The last event that it took into account. */
  eventCount: z.int(),
});
export type Proposal = z.infer<typeof proposalSchema>;
