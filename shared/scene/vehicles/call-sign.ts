import { nameKey } from '../../base/text/names';

/** How the first word of a call sign is shortened in writing. */
export const SPOKEN_AS: ReadonlyMap<string, string> = new Map([
  ['chr', 'christoph'],
  ['chx', 'christoph'],
  ['rk', 'rotkreuz'],
  ['fl', 'florian'],
  ['flo', 'florian'],
]);

/** Three pairs of digits at the end, of which some are run together: `408304`, `4083-04`, `40-8304`. */
const RUN_TOGETHER = /(?<!\d ?)(?:(\d\d)(\d\d)(\d\d| \d\d?)|(\d\d? )(\d\d)(\d\d))$/;

/** `40-83-04`, `40/83/4` and `408304` are one call sign. */
export function callSignKey(callSign: string): string {
  return (nameKey(callSign).match(/\p{L}+|\d+/gu) ?? [])
    .map((part, index) => (index === 0 ? (SPOKEN_AS.get(part) ?? part) : part))
    .join(' ')
    .replace(RUN_TOGETHER, '$1$4 $2$5 $3$6')
    .replace(/ {2}/, ' ')
    .replace(/\b0+(?=\d)/g, '');
}

const endsWith = (key: string, end: string): boolean => key.endsWith(` ${end}`);
/** The numbers at its end, if they are more than a serial number. */
const numbersOf = (key: string): string => /(?:\d+ )+\d+$|\d{4,}$/.exec(key)?.[0] ?? '';

/** Whether one key is the other with something in front: `40 83 4` after `rotkreuz aheim`, or `83 4` after `40`. */
export function isShortFor(short: string, long: string): boolean {
  if (!endsWith(long, short)) return false;
  // `RTW 2` may be `Aheim RTW 2`, but `MANV-T 1 RTW 2` has its own numbering.
  return (
    numbersOf(short) !== '' || (/\p{L} \d/u.test(short) && !/\d/.test(long.slice(0, -short.length)))
  );
}

/** As `maybeSameVehicle`, for keys. */
export function keysAreAlike(a: string, b: string): boolean {
  if (a === b) return false;
  if (isShortFor(a, b) || isShortFor(b, a)) return true;
  const first = numbersOf(a);
  const second = numbersOf(b);
  // Five digits do not say where their pairs end.
  const dials = (numbers: string): string[] => [
    numbers.replaceAll(' ', ''),
    numbers.replace(/ (\d)\b/g, '0$1').replaceAll(' ', ''),
  ];
  return (
    first !== '' &&
    (dials(first).includes(second) || dials(second).includes(first) || first === second)
  );
}

/** Whether two call signs differ by a prefix only. It may be another district's, so a person decides. */
export function maybeSameVehicle(a: string, b: string): boolean {
  return keysAreAlike(callSignKey(a), callSignKey(b));
}
