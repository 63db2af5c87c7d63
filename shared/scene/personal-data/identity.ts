import { z } from 'zod';
import { optionalName } from '../../base/fields';
import { joined } from '../../base/text/phrases';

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

export const NOBODY: Identity = { name: '', birthDate: '', address: '' };

export function describeIdentity({ name, birthDate, address }: Identity): string {
  return joined([name, birthDate && `geb. ${birthDate}`, address], ', ');
}

export interface PersonalDataState {
  readonly identities: Map<string, Identity>;
  erasedAt: number | null;
  erasures: number;
}

export function emptyPersonalData(): PersonalDataState {
  return { identities: new Map(), erasedAt: null, erasures: 0 };
}
