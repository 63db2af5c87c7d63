import { z } from 'zod';
import { countOrZero } from '../fields';
import { joined } from '../text/phrases';

/** The categories that hospitals have beds for. */
export const BED_CATEGORIES = ['red', 'yellow', 'green'] as const;
/** Those who can leave for a hospital. BLAU takes a ROT bed. */
export const TRANSPORT_CATEGORIES = [...BED_CATEGORIES, 'blue'] as const;
export const CATEGORIES = [...TRANSPORT_CATEGORIES, 'dead', 'white'] as const;
/** `priority` (TP) counts those of `red` who have transport priority. */
export const COUNT_KEYS = [...CATEGORIES, 'priority'] as const;

export const bedCategorySchema = z.enum(BED_CATEGORIES);
export type BedCategory = (typeof BED_CATEGORIES)[number];
export const transportCategorySchema = z.enum(TRANSPORT_CATEGORIES);
export type TransportCategory = (typeof TRANSPORT_CATEGORIES)[number];
export type Category = (typeof CATEGORIES)[number];
export type CountKey = (typeof COUNT_KEYS)[number];

export const COUNT_LABELS: Readonly<Record<CountKey, string>> = {
  red: 'ROT',
  yellow: 'GELB',
  green: 'GRÜN',
  blue: 'BLAU',
  dead: 'SCHWARZ',
  white: 'WEISS',
  priority: 'TP',
};

export const bedsShape = { red: countOrZero, yellow: countOrZero, green: countOrZero };
export const countsShape = {
  ...bedsShape,
  blue: countOrZero,
  dead: countOrZero,
  white: countOrZero,
  priority: countOrZero,
};
export const bedsSchema = z.strictObject(bedsShape);
export const countsSchema = z.strictObject(countsShape);
export type Beds = z.output<typeof bedsSchema>;
export type Transported = Record<TransportCategory, number>;
export type Counts = z.output<typeof countsSchema>;

export function isBedCategory(category: string | null): category is BedCategory {
  return BED_CATEGORIES.some((known) => known === category);
}

export function isTransportCategory(category: string | null): category is TransportCategory {
  return category === 'blue' || isBedCategory(category);
}

export const usualBed = (category: TransportCategory): BedCategory =>
  category === 'blue' ? 'red' : category;

/** The beds that someone may be given: that of their category first, then the higher ones. */
export function bedsFor(category: TransportCategory): BedCategory[] {
  return BED_CATEGORIES.slice(0, BED_CATEGORIES.indexOf(usualBed(category)) + 1).toReversed();
}

export function perBedCategory<Value>(
  valueOf: (category: BedCategory) => Value,
): Record<BedCategory, Value> {
  return { red: valueOf('red'), yellow: valueOf('yellow'), green: valueOf('green') };
}

export function perCountKey<Value>(valueOf: (key: CountKey) => Value): Record<CountKey, Value> {
  return {
    red: valueOf('red'),
    yellow: valueOf('yellow'),
    green: valueOf('green'),
    blue: valueOf('blue'),
    dead: valueOf('dead'),
    white: valueOf('white'),
    priority: valueOf('priority'),
  };
}

export const noCounts = (): Counts => ({
  red: 0,
  yellow: 0,
  green: 0,
  blue: 0,
  dead: 0,
  white: 0,
  priority: 0,
});

export function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

export function sumCounts(all: readonly Counts[]): Counts {
  return perCountKey((key) => sum(all, (counts) => counts[key]));
}

export function totalOf(beds: Beds): number {
  return beds.red + beds.yellow + beds.green;
}

/** The dead and the unhurt are counted apart. */
export function patientsIn(counts: Transported): number {
  return totalOf(counts) + counts.blue;
}

export function hasAnyone(counts: Partial<Counts>): boolean {
  return CATEGORIES.some((category) => Boolean(counts[category]));
}

/** `2 ROT (davon 1 TP), 1 GELB`, or nothing where all are zero. */
export function describeCounts(counts: Partial<Counts>): string {
  const priority = counts.priority ? ` (davon ${counts.priority} TP)` : '';
  return joined(
    CATEGORIES.map((category) => {
      const figure = counts[category];
      const suffix = category === 'red' ? priority : '';
      return figure ? `${figure} ${COUNT_LABELS[category]}${suffix}` : '';
    }),
  );
}

export function describeCategory(category: Category, priority: boolean): string {
  return COUNT_LABELS[category] + (priority ? ' TP' : '');
}
