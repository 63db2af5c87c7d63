import { z } from 'zod';
import { id, positiveCount } from '../record/fields';
import { bedCategorySchema } from '../triage/categories';

/** What accepting a line asks for: a bed for one patient, or beds for a section's count. */
export const placementSchema = z.object({
  hospitalId: id,
  patientId: id.nullable(),
  sectionId: id,
  category: bedCategorySchema,
  count: positiveCount,
});
export type Placement = z.infer<typeof placementSchema>;

const whoSchema = placementSchema.omit({ hospitalId: true }).extend({
  /** How many of `count` have TP. */
  priority: z.int(),
  reason: z.string(),
});

export const proposalSchema = z.object({
  lines: z.array(whoSchema.extend({ hospitalId: id })),
  unplaced: z.array(whoSchema),
  /** What is lacking, worded for the Leitstelle. Empty if everyone is placed. */
  request: z.string(),
  /** The last event that it took into account. */
  eventCount: z.int(),
});
export type Proposal = z.infer<typeof proposalSchema>;
