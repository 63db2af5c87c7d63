import { VEHICLE_TYPES } from '../../scene/vehicles/types';
import { callSignKey } from '../../scene/vehicles/vehicle';

const TIMES = /\d\d?\.\d\d?\.\d{2,4}|\d\d?:\d\d(?::\d\d)?(?: Uhr)?|--:--(?::--)?/g;
const NUMBERS = /(?<![\d/-])\d+[-/]\d+[-/]\d+(?![\d/-])/g;
/** `3 RTW` and `2x NEF` say how many, and name none. */
const AMOUNT = /^\d\d? ?[x×]? ?\p{L}/u;
const PAGE_NUMBER = /^Seite\b|^\d{1,2}$/;

const namesType = (text: string): boolean => VEHICLE_TYPES.some(({ sign }) => sign.test(text));

export interface Listed {
  readonly callSign: string;
  /** What the row says besides, which may name its type. */
  readonly remark: string;
}

/** Cuts `RTW 40-83-04 NEF 40-82-01` after each number. */
function singly(text: string): string[] {
  const ends = [...text.matchAll(NUMBERS)].map(({ 0: number, index }) => index + number.length);
  if (ends.length < 2) return [text];
  return ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end));
}

/** The vehicles in the rows of a list or a table. */
export function listedVehicles(rows: readonly string[]): Listed[] {
  return rows
    .flatMap((row) => row.replace(TIMES, '  ').split(/[,;|]/))
    .flatMap((item) => {
      const cells = item
        .replace(/\(([^()]*)\)/g, (_, inside: string) => `  ${inside.replace(/\d/g, '')}  `)
        .split(/ {2,}/)
        .flatMap(singly)
        .map((cell) => cell.replace(/^[\s•*–-]+|[\s.:–-]+$/g, ''));
      const isCallSign = (cell: string): boolean =>
        /\d/.test(cell) && !AMOUNT.test(cell) && !PAGE_NUMBER.test(cell) && cell.length <= 60;
      const remark = cells.filter((cell) => !isCallSign(cell)).join(' ');
      return cells.filter(isCallSign).map((callSign) => ({ callSign, remark }));
    });
}

function partsOf(callSign: string): { numbers: string[]; words: string[] } {
  const parts = callSignKey(callSign).split(' ');
  return {
    numbers: parts.filter((part) => /^\d/.test(part)).map((part) => String(Number(part))),
    words: parts.filter((part) => !/^\d/.test(part)),
  };
}

/**
 * Finds the one vehicle that a call sign from outside means, and none if it could mean several.
 * `Rettung Nordkreis 40-83-04` is `RTW 40/83/4`, but not `Florian Südkreis 40-83-04`.
 */
export function vehicleFinder<Vehicle extends { readonly callSign: string }>(
  vehicles: readonly Vehicle[],
): (callSign: string) => Vehicle | undefined {
  const byKey = new Map(vehicles.map((vehicle) => [callSignKey(vehicle.callSign), vehicle]));
  const byNumbers = Map.groupBy(vehicles, ({ callSign }) => partsOf(callSign).numbers.join());
  return (callSign) => {
    const { numbers, words } = partsOf(callSign);
    // Three numbers hold the type, so that a word for it adds nothing.
    const within = (some: string[], all: string[]): boolean =>
      some.every((word) => all.includes(word) || (numbers.length > 2 && namesType(word)));
    const alike = (byNumbers.get(numbers.join()) ?? []).filter((vehicle) => {
      const others = partsOf(vehicle.callSign).words;
      return numbers.length > 1 && (within(words, others) || within(others, words));
    });
    return byKey.get(callSignKey(callSign)) ?? (alike.length === 1 ? alike[0] : undefined);
  };
}
