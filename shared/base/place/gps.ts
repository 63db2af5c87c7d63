import { z } from 'zod';
import { linkAddressSchema } from '../link/link';
import { placeSchema } from './place';

/** Either a place that is valid and fresh, or the reason why there is none. */
export const gpsViewSchema = z.object({
  address: linkAddressSchema,
  place: placeSchema.optional(),
  problem: z.string().optional(),
});
export type GpsView = z.infer<typeof gpsViewSchema>;

/** `null` until a receiver is set up. */
export const gpsAnswerSchema = z.object({ gps: gpsViewSchema.nullable() });
