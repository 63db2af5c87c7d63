import { z } from 'zod';
import { count, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { matchChoices, nameKey, type Choice } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import { readCount } from '../../base/text/read-typed';

/** Any other key is a place that the crew has named, and is its own label. */
export const KNOWN_NEEDS: readonly Choice[] = [
  { value: 'neurosurgery', label: 'Neurochirurgie', shortcuts: ['nch', 'sht'] },
  { value: 'thoracic', label: 'Thoraxchirurgie', shortcuts: ['tch'] },
  { value: 'burns', label: 'Verbrennung', shortcuts: ['verbrennungen', 'brand'] },
  { value: 'children', label: 'Kinder', shortcuts: ['paediatrie'] },
  { value: 'ventilation', label: 'Beatmung', shortcuts: ['beatmet'] },
  { value: 'isolation', label: 'Isolierung', shortcuts: ['isolation'] },
];

/** One spelling for each need, so that a hospital's `dialyse` serves a patient's `Dialyse`. */
function canonical(need: string): string {
  const key = nameKey(need);
  const known = KNOWN_NEEDS.find(({ value, label }) => value === key || nameKey(label) === key);
  if (known) return known.value;
  return need.length <= 4
    ? need.toUpperCase()
    : need.charAt(0).toUpperCase() + need.slice(1).toLowerCase();
}

export const needsSchema = z
  .array(name)
  .max(20)
  .overwrite((needs) => [...new Set(needs.map(canonical))]);

export type SpecialPlaces = Readonly<Record<string, number>>;

function tally(entries: readonly (readonly [string, number])[]): SpecialPlaces {
  const places = new Map<string, number>();
  for (const [need, number] of entries) places.set(need, (places.get(need) ?? 0) + number);
  return Object.fromEntries([...places].filter(([, number]) => number > 0));
}

export const specialPlacesSchema = z
  .record(name, count)
  .overwrite((places) =>
    tally(Object.entries(places).map(([need, number]) => [canonical(need), number])),
  );

export function sumPlaces(all: readonly SpecialPlaces[]): SpecialPlaces {
  return tally(all.flatMap((places) => Object.entries(places)));
}

/** So many places of each of these needs. */
export function placesFor(needs: readonly string[], count = 1): SpecialPlaces {
  return Object.fromEntries(needs.map((need) => [need, count]));
}

export function needLabel(need: string): string {
  return KNOWN_NEEDS.find(({ value }) => value === need)?.label ?? need;
}

export function describeNeeds(needs: readonly string[]): string {
  return joined(needs.map(needLabel));
}

/** Reads back through `readSpecialPlaces`. */
export function describeSpecialPlaces(places: SpecialPlaces): string {
  return joined(Object.entries(places).map(([need, number]) => `${number} ${needLabel(need)}`));
}

const PLACE = /^(?:(\d+)\s*(?:[x×]\s)?\s*)?(\p{L}[\p{L} ./-]*?)(?:\s*[:=]?\s*(\d+))?$/u;

/** `2 Neuro, Verbrennung 1, Dialyse`: a number on either side, or none for one place.
 * Numbers in front need no commas. */
export function readSpecialPlaces(typed: string, field: string): SpecialPlaces {
  const parts = typed
    .normalize('NFC')
    .split(/[,;]/)
    .map((part) => part.trim())
    .flatMap((part) => (/^\d.*\D$/.test(part) ? part.split(/\s+(?=\d)/) : part));
  return tally(
    parts.filter(Boolean).map((part) => {
      const [, before, words, after] = PLACE.exec(part) ?? [];
      if (words === undefined || (before !== undefined && after !== undefined)) {
        throw new Refusal(`${quoted(part)} ist unklar. Beispiel: 2 Neuro, 1 Verbrennung`, field);
      }
      const [known] = matchChoices(words, KNOWN_NEEDS);
      return [known?.value ?? canonical(words), readCount(before ?? after ?? '1', field)];
    }),
  );
}

export function readNeeds(typed: string, field: string): string[] {
  return Object.keys(readSpecialPlaces(typed, field));
}
