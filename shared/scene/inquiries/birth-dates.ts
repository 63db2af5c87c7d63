import { nameKey } from '../../base/text/names';

const MONTHS = ['jan', 'feb', 'mae', 'apr', 'mai', 'jun', 'jul', 'aug', 'sep', 'okt', 'nov', 'dez'];
/** How far off a relative, or someone who guesses an age, may be. */
const YEARS_OF_DOUBT = 2;

export interface BirthDate {
  /** Without its century, which is often left out. */
  readonly year: number;
  readonly day?: number;
  readonly month?: number;
}

/** From `3.4.51`, `03041951`, `1951-04-03`, `3. April 1951` or `ca. 1950`. Nothing from other text. */
export function readBirthDate(typed: string): BirthDate | undefined {
  const text = nameKey(typed).replace(/\p{L}+/gu, (word) => {
    const month = MONTHS.indexOf(word.slice(0, 3)) + 1;
    return month > 0 ? ` ${month} ` : ' ';
  });
  const runs: readonly string[] = text.match(/\d+/g) ?? [];
  const [only = ''] = runs;
  const packed = runs.length === 1 && /^(\d\d)(\d\d)(\d\d|\d{4})$/.exec(only);
  const parts = packed ? packed.slice(1) : runs;
  if (parts.length === 3) {
    const ordered = parts[0]?.length === 4 ? parts.toReversed() : parts;
    const [day = 0, month = 0, year = 0] = ordered.map(Number);
    return { day, month, year: year % 100 };
  }
  const year = parts.find((part) => /^(19|20)\d\d$/.test(part));
  return year === undefined ? undefined : { year: Number(year) % 100 };
}

export type BirthFit = 'same' | 'near' | 'year' | 'unknown' | 'different';

/** Near are day and month swapped, or one of the three parts wrong. */
export function compareBirthDates(a: BirthDate | undefined, b: BirthDate | undefined): BirthFit {
  if (!a || !b) return 'unknown';
  if (a.day === undefined || b.day === undefined) {
    const apart = Math.abs(a.year - b.year);
    return Math.min(apart, 100 - apart) <= YEARS_OF_DOUBT ? 'year' : 'different';
  }
  const wrong = [a.day !== b.day, a.month !== b.month, a.year !== b.year].filter(Boolean).length;
  if (wrong === 0) return 'same';
  const swapped = a.day === b.month && a.month === b.day && a.year === b.year;
  return wrong === 1 || swapped ? 'near' : 'different';
}
