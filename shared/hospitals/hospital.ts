import { z } from 'zod';
import type { Fact } from '../record/facts';
import { name, optionalName, optionalText } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { nameKey } from '../text/names';
import { bedsShape, type BedCategory } from '../triage/categories';
import { specialPlacesSchema } from './special-places';

export const hospitalDetailsSchema = z.strictObject({
  name,
  city: optionalName.default(''),
  /** Driving time from the scene. */
  minutes: z
    .number()
    .min(0, 'Die Fahrzeit kann nicht negativ sein.')
    .max(1440, 'Die Fahrzeit bitte in Minuten, höchstens 1440.')
    .nullable()
    .default(null),
  notes: optionalText.default(''),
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

export interface AllotmentChange extends Fact {
  readonly sectionId: string;
  readonly category: BedCategory;
  /** Negative where beds are taken back. */
  readonly change: number;
}

export interface Hospital extends HospitalDetails {
  readonly id: string;
  readonly capacities: (Fact & Capacity)[];
  readonly fullReports: (Fact & { readonly full: boolean })[];
  readonly allotments: AllotmentChange[];
}

export interface HospitalsState {
  readonly hospitals: Map<string, Hospital>;
}

export function emptyHospitals(): HospitalsState {
  return { hospitals: new Map() };
}

type Named = Pick<HospitalDetails, 'name' | 'city'>;

/** Two hospitals may share a name as long as their towns differ. */
export function hospitalKey({ name, city }: Named): string {
  return `${nameKey(name)}\n${nameKey(city)}`;
}

export function labelWithCity({ name, city }: Named): string {
  return city ? `${name} (${city})` : name;
}

const namesakes = view((state) =>
  Map.groupBy(state.hospitals.values(), ({ name }) => nameKey(name)),
);

/** The name, with the town where another hospital of this incident has the same name. */
export function hospitalLabel(state: IncidentState, hospital: Named): string {
  const shared = (namesakes(state).get(nameKey(hospital.name))?.length ?? 0) > 1;
  return shared ? labelWithCity(hospital) : hospital.name;
}

/** For lines of the record, which must stay unambiguous if a namesake is added later. */
export function hospitalName(state: IncidentState, hospitalId: string): string {
  const hospital = state.hospitals.get(hospitalId);
  if (!hospital) return 'Unbekanntes Krankenhaus';
  return hospital.name.includes(hospital.city) ? hospital.name : labelWithCity(hospital);
}

export function requireHospital(state: IncidentState, hospitalId: string): Hospital {
  const hospital = state.hospitals.get(hospitalId);
  if (!hospital) throw new Refusal('Dieses Krankenhaus gibt es nicht.', 'hospital');
  return hospital;
}
