import { remembered } from '../../base/remembered';
import { nameKey } from '../../base/text/names';

/** How the first word of a call sign is shortened in writing. */
const SPOKEN_AS: ReadonlyMap<string, string> = new Map([
  ['chr', 'christoph'],
  ['chx', 'christoph'],
  ['rk', 'rotkreuz'],
  ['fl', 'florian'],
  ['flo', 'florian'],
]);

/** Three pairs of digits at the end, of which some are run together: `408304`, `4083-04`, `40-8304`. */
const RUN_TOGETHER = /(?<!\d ?)(?:(\d\d)(\d\d)(\d\d| \d\d?)|(\d\d? )(\d\d)(\d\d))$/;

/** `40-83-04`, `40/83/4` and `408304` are one call sign. */
export const callSignKey = remembered((callSign) =>
  (nameKey(callSign).match(/\p{L}+|\d+/gu) ?? [])
    .map((part, index) => (index === 0 ? (SPOKEN_AS.get(part) ?? part) : part))
    .join(' ')
    .replace(RUN_TOGETHER, '$1$4 $2$5 $3$6')
    .replace(/ {2}/, ' ')
    .replace(/\b0+(?=\d)/g, ''),
);

/** The numbers at its end, if they are more than a serial number. */
const numbersOf = (key: string): string => /(?:\d+ )+\d+$|\d{4,}$/.exec(key)?.[0] ?? '';

/** Its numbers run together, without and with leading zeros. Five digits do not say where their pairs end. */
export const dialsOf = (key: string): string[] => [
  numbersOf(key).replaceAll(' ', ''),
  numbersOf(key)
    .replace(/ (\d)\b/g, '0$1')
    .replaceAll(' ', ''),
];

/** The keys of all that this call sign may be called for short, and its numbers without any prefix. */
const shortKeysOf = remembered((callSign): readonly string[] => {
  const key = callSignKey(callSign);
  const parts = key.split(' ');
  const ends = parts.flatMap((_, index) => {
    const end = parts.slice(index).join(' ');
    // `RTW 2` may be `Aheim RTW 2`, but `MANV-T 1 RTW 2` has its own numbering.
    const isNamed = /\p{L} \d/u.test(end) && !/\d/.test(parts.slice(0, index).join(''));
    return numbersOf(end) !== '' || isNamed ? [end] : [];
  });
  return [...new Set([...ends, ...dialsOf(key)])].filter(Boolean);
});

/** What another call sign must have among its short keys to be worth a question. */
const probesOf = remembered((callSign): readonly string[] => [
  callSignKey(callSign),
  numbersOf(callSignKey(callSign)),
]);

/** Whether two call signs differ by a prefix only. It may be another district's, so a person decides. */
export function maybeSameVehicle(a: string, b: string): boolean {
  const fits = (one: string, other: string): boolean =>
    probesOf(one).some((probe) => shortKeysOf(other).includes(probe));
  return callSignKey(a) !== callSignKey(b) && (fits(a, b) || fits(b, a));
}

/** Whether `full` is a whole number such as `40-83-04` with only words before it, and `bare` is that number. */
export function spellsOut(full: string, bare: string): boolean {
  const key = callSignKey(bare);
  return (
    /^\d+( \d+){2,}$/.test(key) &&
    callSignKey(full).replace(/^\D+/, '') === key &&
    callSignKey(full) !== key
  );
}

/** For each vehicle that has any, the earlier ones that `maybeSameVehicle` holds for, without comparing all pairs. */
export function earlierLookalikes<Item extends { readonly callSign: string }>(
  vehicles: readonly Item[],
): Map<Item, Item[]> {
  const byShortKey = new Map<string, Item[]>();
  const byProbe = new Map<string, Item[]>();
  const found = new Map<Item, Item[]>();
  for (const vehicle of vehicles) {
    const { callSign } = vehicle;
    const alike = [
      ...probesOf(callSign).flatMap((probe) => byShortKey.get(probe) ?? []),
      ...shortKeysOf(callSign).flatMap((key) => byProbe.get(key) ?? []),
    ].filter((other) => callSignKey(other.callSign) !== callSignKey(callSign));
    if (alike.length > 0) found.set(vehicle, [...new Set(alike)]);
    for (const key of shortKeysOf(callSign)) file(byShortKey, key, vehicle);
    for (const probe of probesOf(callSign)) file(byProbe, probe, vehicle);
  }
  return found;
}

function file<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  const items = index.get(key) ?? [];
  items.push(item);
  index.set(key, items);
}
