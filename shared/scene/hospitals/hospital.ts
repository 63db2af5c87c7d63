import { z } from 'zod';
import { count, name, optionalName, optionalText } from '../../base/fields';
import { placeSchema } from '../../base/place/place';
import { Refusal } from '../../base/refusal';
import { remembered } from '../../base/remembered';
import { nameKey } from '../../base/text/names';
import type { Adds } from '../../base/triage/adds';
import {
  bedCategorySchema,
  bedsShape,
  type BedCategory,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import type { Fact } from '../../record/facts';
import { named, table } from '../../record/table';
import { viewOn } from '../../record/view';
import { specialPlacesSchema, type SpecialPlaces } from './special-places';

const travelTime = (what: string): z.ZodNullable<z.ZodNumber> =>
  z
    .number()
    .min(0, `Die ${what} kann nicht negativ sein.`)
    .max(1440, `Die ${what} bitte in Minuten, höchstens 1440.`)
    .nullable();

const LEVELS = 'Die Notfallstufe ist 1, 2 oder 3.';

/** Each is `null` until somebody has said. */
export const profileSchema = z.strictObject({
  /** All its beds are children's places. */
  childrenOnly: z.boolean().nullable(),
  /** The Notfallstufe. */
  level: z.int(LEVELS).min(1, LEVELS).max(3, LEVELS).nullable(),
  flightMinutes: travelTime('Flugzeit'),
});
export type Profile = z.output<typeof profileSchema>;
export const PROFILE_KEYS = profileSchema.keyof().options;
export const NO_PROFILE: Profile = { childrenOnly: null, level: null, flightMinutes: null };

export const basicDetailsSchema = z.strictObject({
  name,
  city: optionalName.default(''),
  /** Driving time from the scene, as a person has stated it. */
  minutes: travelTime('Fahrzeit').default(null),
  notes: optionalText.default(''),
});

export const hospitalDetailsSchema = basicDetailsSchema.extend({
  childrenOnly: profileSchema.shape.childrenOnly.default(null),
  level: profileSchema.shape.level.default(null),
  flightMinutes: profileSchema.shape.flightMinutes.default(null),
});
export type HospitalDetails = z.output<typeof hospitalDetailsSchema>;

/** All that a hospital takes in this incident, counting those already sent there. */
export const capacitySchema = z.strictObject({
  ...bedsShape,
  special: specialPlacesSchema.default({}),
});
export type Capacity = z.output<typeof capacitySchema>;

/** A hospital as it is typed in, in an incident or in the master data. */
export const hospitalDataSchema = hospitalDetailsSchema.extend(capacitySchema.shape);
export type HospitalData = z.output<typeof hospitalDataSchema>;

/** Where a hospital lies, and the times of the master data, which were not measured from this scene. */
export const siteSchema = z.strictObject({
  place: placeSchema.nullable().default(null),
  minutes: travelTime('Fahrzeit').default(null),
  flightMinutes: travelTime('Flugzeit').default(null),
});
export type Site = z.output<typeof siteSchema>;
export const NO_SITE: Site = { place: null, minutes: null, flightMinutes: null };

const usualFigure = count.nullable().default(null);

/** What a hospital usually takes. A figure that nobody knows is `null`. */
export const usualSchema = capacitySchema.extend({
  red: usualFigure,
  yellow: usualFigure,
  green: usualFigure,
});

export const lastFiguresSchema = z.partialRecord(bedCategorySchema, count);
type LastFigures = z.output<typeof lastFiguresSchema>;

/** A hospital as the master data knows it, before anyone has asked what it takes today. */
export const listingSchema = hospitalDetailsSchema
  .omit({ minutes: true, flightMinutes: true })
  .extend({ site: siteSchema.prefault({}), usual: usualSchema.prefault({}) });
export type Listing = z.output<typeof listingSchema>;

export interface AllotmentChange extends Fact {
  readonly sectionId: string;
  readonly category: BedCategory;
  readonly serves: TransportCategory;
  readonly places: SpecialPlaces;
  /** Negative where beds are taken back. */
  readonly change: number;
}

export interface Hospital extends HospitalDetails {
  readonly id: string;
  readonly site: Site;
  /** Only for one that came on the board unconfirmed. */
  readonly usual: Listing['usual'] | null;
  readonly capacities: (Fact & Capacity & { readonly adds?: Adds })[];
  /** Figures that no longer hold, each as it last stood. */
  readonly lapses: (Fact & { readonly last: LastFigures })[];
  readonly fullReports: (Fact & { readonly full: boolean })[];
  readonly allotments: AllotmentChange[];
}

export interface HospitalsState {
  readonly hospitals: Map<string, Hospital>;
  /** Those whose listing is struck. They are off the board, and kept for their names. */
  readonly withdrawnHospitals: Map<string, Hospital>;
}

export function emptyHospitals(): HospitalsState {
  return { hospitals: new Map(), withdrawnHospitals: new Map() };
}

type Named = Pick<HospitalDetails, 'name' | 'city'>;

/** A long list names each town many times. */
const townKey = remembered(nameKey);

/** Two hospitals may share a name as long as their towns differ. */
export function hospitalKey({ name, city }: Named): string {
  return `${nameKey(name)}\n${townKey(city)}`;
}

export function labelWithCity({ name, city }: Named): string {
  return city ? `${name} (${city})` : name;
}

export const hospitalTable = table({
  ids: ({ hospitals }) => hospitals.keys(),
  sources: [named()],
  derive: ({ hospitals }, hospitalId) => hospitals.get(hospitalId),
});

/** The same list until a hospital is added, taken off or described anew. */
export const allHospitals = viewOn(
  (state) => [hospitalTable(state).version],
  (state): readonly Hospital[] => [...state.hospitals.values()],
);

const namesakes = viewOn(
  (state) => [allHospitals(state)],
  (state) => Map.groupBy(allHospitals(state), ({ name }) => nameKey(name)),
);

function hospitalsNamed(state: IncidentState, name: string): readonly Hospital[] {
  return namesakes(state).get(nameKey(name)) ?? [];
}

/** The name, with the town where another hospital of this incident has the same name. */
export function hospitalLabel(state: IncidentState, hospital: Named): string {
  return hospitalsNamed(state, hospital.name).length > 1 ? labelWithCity(hospital) : hospital.name;
}

/** For lines of the record, which must stay unambiguous if a namesake is added later. */
export function hospitalName(state: IncidentState, hospitalId: string): string {
  const hospital = state.hospitals.get(hospitalId) ?? state.withdrawnHospitals.get(hospitalId);
  if (!hospital) return 'Unbekanntes Krankenhaus';
  return hospital.name.includes(hospital.city) ? hospital.name : labelWithCity(hospital);
}

export function requireHospital(state: IncidentState, hospitalId: string): Hospital {
  const hospital = state.hospitals.get(hospitalId);
  if (!hospital) throw new Refusal('Dieses Krankenhaus gibt es nicht.', 'hospital');
  return hospital;
}
