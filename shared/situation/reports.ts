import { z } from 'zod';
import { specialPlacesSchema } from '../hospitals/special-places';
import { type Fact, fileFact } from '../record/facts';
import { count, id, optionalText } from '../record/fields';
import { type Category, countsSchema } from '../triage/categories';

export const countReportSchema = z.strictObject({
  sectionId: id,
  counts: countsSchema,
  /** Special beds that the section needs. */
  special: specialPlacesSchema.default({}),
  /** Forces and material that the section needs, in its own words. */
  forces: optionalText.default(''),
});
export type CountReport = Fact & z.output<typeof countReportSchema>;

const omissible = count.default(0);
export const vehicleCountsSchema = z.strictObject({
  rtw: omissible,
  ktw: omissible,
  nef: omissible,
  rth: omissible,
  ktwKats: omissible,
  mtw: omissible,
  other: omissible,
});
export type VehicleCounts = z.output<typeof vehicleCountsSchema>;

export const vehicleReportSchema = z.strictObject({
  /** A section's id, or `ON_THE_WAY`. */
  placeId: id,
  vehicles: vehicleCountsSchema,
});
export type VehicleReport = Fact & z.output<typeof vehicleReportSchema>;

/** One person who came into a section or left it. */
export interface Flow extends Fact {
  readonly category: Category;
  readonly priority: boolean;
  readonly change: 1 | -1;
}

/** Each list is sorted by occurrence, and each map goes by the id of the section or place. */
export interface SituationState {
  readonly countReports: Map<string, CountReport[]>;
  readonly flows: Map<string, Flow[]>;
  readonly vehicleReports: Map<string, VehicleReport[]>;
  readonly levels: (Fact & { readonly level: string })[];
}

export function emptySituation(): SituationState {
  return { countReports: new Map(), flows: new Map(), vehicleReports: new Map(), levels: [] };
}

export function addFlow(state: SituationState, sectionId: string, flow: Flow): void {
  fileFact(state.flows, sectionId, flow);
}
