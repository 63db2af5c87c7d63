import { z } from 'zod';
import { optionalName } from '../../base/fields';
import { joined } from '../../base/text/phrases';

export const DIRECTIONS = ['N', 'NO', 'O', 'SO', 'S', 'SW', 'W', 'NW'] as const;

export const windSchema = z.strictObject({
  /** Where it comes from; empty for none or unknown. */
  from: z.enum(['', ...DIRECTIONS]),
  strength: optionalName.default(''),
});
export type Wind = z.output<typeof windSchema>;

export const NO_WIND: Wind = { from: '', strength: '' };

export function describeWind({ from, strength }: Wind): string {
  return joined([from && `aus ${from}`, strength]);
}

/** Where it blows to, in degrees clockwise from north. */
export function downwind({ from }: Wind): number | undefined {
  return from === '' ? undefined : (DIRECTIONS.indexOf(from) * 45 + 180) % 360;
}
