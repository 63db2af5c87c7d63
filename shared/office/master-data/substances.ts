import { z } from 'zod';
import { optionalName, optionalText } from '../../base/fields';
import { nameKey } from '../../base/text/names';
import { HAZARD_NUMBER, normalHazardNumber } from '../../coordination/cbrn/hazard-number';
import type { MasterList } from './lists';

const omissible = optionalName.default('');

export const substanceSchema = z.strictObject({
  id: z.uuid(),
  unNumber: z
    .string()
    .trim()
    .regex(/^\d{4}$/, 'Die UN-Nummer hat vier Ziffern.'),
  name: optionalText.min(1, 'Bitte den Stoff angeben.'),
  hazardNumber: omissible,
  hazardClass: omissible,
  code: omissible,
  packingGroup: omissible,
});
export type Substance = z.output<typeof substanceSchema>;

/** The ADR lists one number several times, and the variants differ in their hazards. */
export const VARIANT_FIELDS = ['hazardNumber', 'hazardClass', 'code', 'packingGroup'] as const;

export const substanceKey = (substance: Readonly<Record<string, unknown>>): string =>
  nameKey(['unNumber', 'name', ...VARIANT_FIELDS].map((key) => String(substance[key])).join('/'));

export const SUBSTANCES: MasterList<Substance> = {
  name: 'substances',
  schema: substanceSchema,
  key: substanceKey,
  label: ({ unNumber }) => `UN ${unNumber}`,
};

/** The list's hazard number, where it is one that a plate can show. */
export function plateNumberOf({ hazardNumber }: Substance): string {
  const number = normalHazardNumber(hazardNumber);
  return HAZARD_NUMBER.test(number) ? number : '';
}
