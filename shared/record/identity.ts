import { z } from 'zod';
import { optionalName } from '../base/fields';

/** What says who someone is. It is stored outside the chain, so that it can be erased. */
export const identitySchema = z.strictObject({
  name: optionalName.default(''),
  birthDate: optionalName.default(''),
  address: optionalName.default(''),
});
export type Identity = z.output<typeof identitySchema>;

/** By the id of the event that each belongs to. */
export const identitiesSchema = z.record(z.string(), identitySchema);
export type Identities = Readonly<Record<string, Identity>>;
