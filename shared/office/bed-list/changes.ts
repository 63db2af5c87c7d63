import { joined } from '../../base/text/phrases';
import { hospitalDataOf } from '../../scene/hospitals/beds';
import { cellOf } from '../lists/layout';
import { LAYOUTS } from '../lists/layouts';
import type { BedListRow } from './bed-list';

const DETAILS = ['city', 'minutes', 'flightMinutes', 'level', 'childrenOnly', 'special', 'notes'];

/** All but the beds: `Fahrzeit (min): 12 → 15` for each change, and for a new hospital what it has. */
export function changedDetails({ data, known }: BedListRow): string {
  const before = known && hospitalDataOf(known);
  const changes = LAYOUTS.hospitals.fields
    .filter(({ key }) => DETAILS.includes(key) && (before !== undefined || key !== 'city'))
    .map((field) => {
      const old = String((before && cellOf(field, before)) ?? '');
      const now = String(cellOf(field, data) ?? '');
      return old !== now && `${field.title}: ${before ? `${old || '–'} → ` : ''}${now || '–'}`;
    });
  return joined(changes, ' · ');
}
