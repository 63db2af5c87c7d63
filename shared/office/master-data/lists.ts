import { z } from 'zod';
import { optionalName } from '../../base/fields';
import { placeSchema } from '../../base/place/place';
import { bedCategorySchema } from '../../base/triage/categories';
import { issisSchema } from '../../coordination/radio/issi';
import { hospitalDataSchema, hospitalKey, labelWithCity } from '../../scene/hospitals/hospital';
import { vehicleTypeOf } from '../../scene/vehicles/types';
import { callSignKey, vehicleDataSchema } from '../../scene/vehicles/vehicle';

export interface MasterItem {
  readonly id: string;
}

export interface MasterList<Item extends MasterItem> {
  /** Its name in the file and in the route. */
  readonly name: string;
  readonly schema: z.ZodType<Item>;
  /** No two items of a list have the same key. */
  readonly key: (item: Item) => string;
  readonly label: (item: Item) => string;
}

export const masterHospitalSchema = hospitalDataSchema.extend({
  id: z.uuid(),
  street: optionalName.default(''),
  postcode: optionalName.default(''),
  phone: optionalName.default(''),
  place: placeSchema.nullable().default(null),
  /** Capacities that nobody has stated. Their figure is 0, or one that a later list left in doubt. */
  unknown: z.array(bedCategorySchema).max(3).default([]),
});
export type MasterHospital = z.output<typeof masterHospitalSchema>;
export const HOSPITALS: MasterList<MasterHospital> = {
  name: 'hospitals',
  schema: masterHospitalSchema,
  key: hospitalKey,
  label: labelWithCity,
};

export const masterVehicleSchema = vehicleDataSchema.extend({
  type: vehicleDataSchema.shape.type.overwrite(vehicleTypeOf),
  id: z.uuid(),
  issis: issisSchema.default([]),
});
export type MasterVehicle = z.output<typeof masterVehicleSchema>;
export const VEHICLES: MasterList<MasterVehicle> = {
  name: 'vehicles',
  schema: masterVehicleSchema,
  key: ({ callSign }) => callSignKey(callSign),
  label: ({ callSign }) => callSign,
};

/** For items that no one looks up by name. */
export function listById<Item extends MasterItem>(
  name: string,
  schema: z.ZodType<Item>,
): MasterList<Item> {
  return { name, schema, key: ({ id }) => id, label: ({ id }) => id };
}
