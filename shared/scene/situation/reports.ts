import { z } from 'zod';
import { countOrZero, id, optionalText, positiveCount } from '../../base/fields';
import { addsSchema } from '../../base/triage/adds';
import { CATEGORIES, COUNT_KEYS, countsSchema } from '../../base/triage/categories';
import type { Fact } from '../../record/facts';
import { specialPlacesSchema } from '../hospitals/special-places';
import { RELEASES } from '../patients/record';

export const countReportSchema = z.strictObject({
  sectionId: id,
  counts: countsSchema,
  /** Special beds that the section needs. */
  special: specialPlacesSchema.default({}),
  /** Forces and material that the section needs, in its own words. */
  forces: optionalText.default(''),
  /** The section only said that its patient records are up to date, so this is no count. */
  confirmsRecords: z.boolean().default(false),
});
export const countInputSchema = countReportSchema.extend({ adds: addsSchema.optional() });
/** `untouched` are the fields that were left as the sender's screen showed them. */
export const countCommandSchema = countInputSchema.extend({
  untouched: z.array(z.enum([...COUNT_KEYS, 'special', 'forces'])).optional(),
});
export type CountReport = Fact & z.output<typeof countInputSchema>;

export const vehicleCountsSchema = z.strictObject({
  rtw: countOrZero,
  ktw: countOrZero,
  nef: countOrZero,
  rth: countOrZero,
  ktwKats: countOrZero,
  mtw: countOrZero,
  other: countOrZero,
});
export type VehicleCounts = z.output<typeof vehicleCountsSchema>;

export const vehicleReportSchema = z.strictObject({
  /** A section's id, or `ON_THE_WAY`. */
  placeId: id,
  vehicles: vehicleCountsSchema,
  confirmsRecords: z.boolean().default(false),
});
export type VehicleReport = Fact & z.output<typeof vehicleReportSchema>;

/** People without records who go to another section, or leave other than for a hospital. */
export const countMoveSchema = z.strictObject({
  fromId: id,
  toId: id.nullable().default(null),
  how: z.enum(RELEASES).default('discharged'),
  category: z.enum(CATEGORIES),
  priority: z.boolean().default(false),
  count: positiveCount,
});

export const basisSchema = z.enum(['count', 'records']);
/** What a row of the Lagetabelle takes its figure from. */
export type Basis = z.infer<typeof basisSchema>;

/** Each list is sorted by occurrence, and each map goes by the id of the section or place. */
export interface SituationState {
  readonly countReports: Map<string, CountReport[]>;
  readonly countMoves: (Fact & z.output<typeof countMoveSchema>)[];
  readonly basisChoices: Map<string, (Fact & { readonly basis: Basis })[]>;
  readonly vehicleReports: Map<string, VehicleReport[]>;
}

export function emptySituation(): SituationState {
  return {
    countReports: new Map(),
    countMoves: [],
    basisChoices: new Map(),
    vehicleReports: new Map(),
  };
}
