import { z } from 'zod';
import { name, optionalName } from '../../base/fields';
import { nameKey } from '../../base/text/names';
import type { MasterList } from './lists';

const omissible = optionalName.default('');

/** The columns of the alerting directory, as in annex 7.1 of the RAEP Gefährliche Stoffe. */
export const contactSchema = z.strictObject({
  id: z.uuid(),
  number: omissible,
  name,
  channel: omissible,
  siren: omissible,
  pager: omissible,
  phone: omissible,
  privatePhone: omissible,
  equipment: omissible,
  via: omissible,
  mobile: omissible,
});
export type Contact = z.output<typeof contactSchema>;

export const CONTACT_LABELS: Readonly<Record<Exclude<keyof Contact, 'id'>, string>> = {
  number: 'Nr.',
  name: 'Funktion, Einheit oder Stelle',
  phone: 'Telefon dienstlich',
  privatePhone: 'Telefon privat',
  mobile: 'Telefon mobil',
  channel: 'Funk',
  siren: 'Sirene',
  pager: 'Melder',
  equipment: 'Fahrzeuge und Gerät',
  via: 'Sonst Alarm über',
};

export const contactKey = (post: string, number: string, phone: string): string =>
  nameKey(`${post} ${number} ${phone}`);

export const DIRECTORY: MasterList<Contact> = {
  name: 'directory',
  schema: contactSchema,
  key: (contact) => contactKey(contact.name, contact.number, contact.phone),
  label: (contact) => contact.name,
};

export function findContacts(contacts: readonly Contact[], query: string): Contact[] {
  return contacts.filter(({ number, name, equipment }) =>
    nameKey(`${number} ${name} ${equipment}`).includes(nameKey(query)),
  );
}
