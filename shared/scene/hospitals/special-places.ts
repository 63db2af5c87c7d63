import { z } from 'zod';
import { count, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { matchChoices, nameKey, type Choice } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import { kindOf, kindsIn } from './need-words';
import { placePhrases, withoutOtherFigures, type Phrase } from './place-phrases';

/** Any other key is a place that the crew has named, and is its own label. */
export const KNOWN_NEEDS: readonly Choice[] = [
  { value: 'neurosurgery', label: 'Neurochirurgie' },
  { value: 'thoracic', label: 'Thoraxchirurgie' },
  { value: 'burns', label: 'Verbrennung' },
  { value: 'children', label: 'Kinder' },
  { value: 'ventilation', label: 'Beatmung' },
  { value: 'isolation', label: 'Isolierung' },
];

const isKnown = (need: string): boolean => KNOWN_NEEDS.some(({ value }) => value === need);

/**
 * What a key of a file or a stored record means. Earlier releases made a kind of any words, such as
 * `Keine`, `Neuro und` or `Zwei beatmungsplätze`, so a key is read as the list that it came from.
 */
function placesOfKey(key: string, number: number): Phrase[] {
  if (isKnown(key)) return [[key, number]];
  return phrasesOfKey(key).flatMap(([words, count]): Phrase[] => {
    const kind = kindOf(words) || words;
    // What is left may read differently again, and must not change each time that it is opened.
    return kind.length < key.length ? placesOfKey(kind, count * number) : [[kind, count * number]];
  });
}

function phrasesOfKey(key: string): Phrase[] {
  try {
    return /\d/.test(withoutOtherFigures(key)) ? [[key, 1]] : placePhrases(key, '');
  } catch (error) {
    if (error instanceof Refusal) return [[key, 1]];
    throw error;
  }
}

export const needsSchema = z
  .array(name)
  .max(20)
  .overwrite((needs) => Object.keys(tally(needs.flatMap((need) => placesOfKey(need, 1)))));

export type SpecialPlaces = Readonly<Record<string, number>>;

function tally(entries: readonly (readonly [string, number])[]): SpecialPlaces {
  const places = new Map<string, number>();
  for (const [need, number] of entries) places.set(need, (places.get(need) ?? 0) + number);
  return Object.fromEntries([...places].filter(([, number]) => number > 0));
}

export const specialPlacesSchema = z
  .record(name, count)
  .overwrite((places) =>
    tally(Object.entries(places).flatMap(([key, number]) => placesOfKey(key, number))),
  );

export function sumPlaces(all: readonly SpecialPlaces[]): SpecialPlaces {
  return tally(all.flatMap((places) => Object.entries(places)));
}

/** So many places of each of these needs. */
export function placesFor(needs: readonly string[], count = 1): SpecialPlaces {
  return Object.fromEntries(needs.map((need) => [need, count]));
}

/** Of each kind, the higher number. */
export function mostPlaces(a: SpecialPlaces, b: SpecialPlaces): SpecialPlaces {
  const higher = Object.entries(b).filter(([need, count]) => count > (a[need] ?? 0));
  return { ...a, ...Object.fromEntries(higher) };
}

export function needLabel(need: string): string {
  return KNOWN_NEEDS.find(({ value }) => value === need)?.label ?? need;
}

export function describeNeeds(needs: readonly string[]): string {
  return joined(needs.map(needLabel));
}

/** Both in one list, without a need that the injuries name already. */
export function describeInjuriesAndNeeds(injuries: string, needs: readonly string[]): string {
  const named = injuries.split(/[,;]/).map((injury) => `${nameKey(injury)} `);
  const isNamed = (need: string): boolean =>
    ['', 'en'].some((ending) =>
      named.some((injury) => injury.startsWith(`${nameKey(needLabel(need))}${ending} `)),
    );
  return joined([injuries, describeNeeds(needs.filter((need) => !isNamed(need)))]);
}

/** Reads back through `readSpecialPlaces`. */
export function describeSpecialPlaces(places: SpecialPlaces): string {
  return joined(Object.entries(places).map(([need, number]) => `${number} ${needLabel(need)}`));
}

/** `2 Neuro und ein Brandbett, Dialyse 3`, or `keine`. The beginning of a known kind's name will do. */
export function readSpecialPlaces(typed: string, field: string): SpecialPlaces {
  return tally(
    placePhrases(typed, field).map(([words, number]) => {
      const kind = kindOf(words);
      const [begun] = isKnown(kind) ? [] : matchChoices(words, KNOWN_NEEDS);
      return [begun?.value ?? kind, number];
    }),
  );
}

/** One person can need several kinds at once: `Kind beatmet`. */
export function readNeeds(typed: string, field: string): string[] {
  const needs = Object.keys(readSpecialPlaces(typed, field)).flatMap((need) => {
    const { kinds, saysMore } = kindsIn(need);
    return kinds.length > 1 && !saysMore ? kinds : [need];
  });
  return [...new Set(needs)];
}

/** The kinds that the vocabulary does not know. Only the very same word will match them. */
export function newKindsIn(places: SpecialPlaces): string[] {
  return Object.keys(places).filter((need) => !isKnown(need));
}

/** Empty if all kinds are known. */
export function noteOnNewKinds(places: SpecialPlaces): string {
  const kinds = joined(newKindsIn(places).map(quoted));
  return kinds && `Eigene Art von Spezialbett: ${kinds}. Dazu passt nur, was genauso heißt.`;
}

/** A special bed that the injuries speak for and nobody has asked for. That is for a physician to decide. */
export function noteOnInjuries(injuries: string, needs: readonly string[]): string {
  const findings = injuries.split(/[,;]/).filter((part) => !/\b(kein\w*|ohne|nicht)\b/i.test(part));
  const kinds = kindsIn(findings.join(' ')).kinds.filter((kind) => !needs.includes(kind));
  return kinds.length === 0
    ? ''
    : `Spezialbett nötig (${describeNeeds(kinds)})? Die Verletzung allein fordert keines an.`;
}
