import { z } from 'zod';
import { optionalName, optionalText } from '../../base/fields';
import { nameKey } from '../../base/text/names';
import { HAZARD_NUMBER, normalHazardNumber } from '../../coordination/cbrn/hazard-number';
import type { MasterList } from './lists';

const omissible = optionalName.default('');

const substanceSchema = z.strictObject({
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

/** The ADR lists one number several times, with another packing group or classification code. */
export const substanceKey = (unNumber: string, code: string, packingGroup: string): string =>
  nameKey(`${unNumber}/${code}/${packingGroup}`);

export const SUBSTANCES: MasterList<Substance> = {
  name: 'substances',
  schema: substanceSchema,
  key: ({ unNumber, code, packingGroup }) => substanceKey(unNumber, code, packingGroup),
  label: ({ unNumber }) => `UN ${unNumber}`,
};

/** The list's hazard number, where it is one that a plate can show. */
export function plateNumberOf({ hazardNumber }: Substance): string {
  const number = normalHazardNumber(hazardNumber);
  return HAZARD_NUMBER.test(number) ? number : '';
}
