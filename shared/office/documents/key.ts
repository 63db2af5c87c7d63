import { compareNames } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { patients } from '../../scene/patients/patients';
import { ABBREVIATIONS, CATEGORY_TERMS } from './terms';

type Entry = readonly [term: string, meaning: string];

export interface Key {
  readonly entries: readonly Entry[];
  /** What looks like an abbreviation and is not known, such as one that the crew made up. */
  readonly unknown: readonly string[];
}

const CALL_SIGN = /\b\d\d[-/]\d\d[-/]\d\d\b/g;
const RADIO_GROUP = /\b\d{3,4}(_[A-Z]+)+\*?/g;
const CARD = /(?<!\p{L})\p{Lu}{1,4} \d+\b/gu;
const GRID_REFERENCE = /\b\d\d ?[C-X] ?[A-Z]{2} ?\d+ ?\d+\b/g;
const WIND = /(?<=\baus )[NOSW]{1,3}\b/g;

/** A term counts in its plural and before a number too: `Karten`, `BHP50`. */
const patternOf = (term: string): RegExp =>
  new RegExp(`(?<!\\p{L})${term}(e|en|n|s)?(?!\\p{L})`, 'gu');

function levelEntries(state: IncidentState): Entry[] {
  const names = new Set(standing(state, state.levels).map(({ level }) => level));
  return [...names].map((name) => {
    const range = state.plan.levels
      .find((level) => level.name === name)
      ?.thresholds.find(({ measure }) => measure === 'patients');
    const size = range && (range.to ? `für ${range.from} bis ${range.to}` : `ab ${range.from}`);
    const level = joined(['Stufe des Alarmplans', size && `${size} Patienten`], ' ');
    return [`Stufe ${name}`, `${level}; bestimmt, welche Kräfte alarmiert werden`];
  });
}

/** Explains what occurs in these pages' text, and nothing else. */
export function keyTo(state: IncidentState, pages: string): Key {
  let rest = pages;
  /** The first match stands for all, and they leave the text, so that `SE 7` is no unknown `SE`. */
  function byExample(pattern: RegExp, meaning: string, among?: ReadonlySet<string>): Entry[] {
    const fits = (match: string): boolean => among?.has(match) ?? true;
    const example = rest.match(pattern)?.find(fits);
    rest = rest.replace(pattern, (match) => (fits(match) ? ' ' : match));
    return example ? [[example, meaning]] : [];
  }
  const cards = new Set(patients(state).flatMap((patient) => patient.cards));
  const numbers = new Set(state.lines.map(({ number }) => number));
  const examples = [
    ...levelEntries(state),
    ...byExample(GRID_REFERENCE, 'so sind Orte als Koordinaten im Meldegitter (UTMREF) angegeben'),
    ...byExample(
      /\b[A-Z]+\d+\b/g,
      'so sind die Einträge im Einsatztagebuch (Anlage 1) nummeriert',
      numbers,
    ),
    ...byExample(CARD, 'so sind die Karten der Patienten und Betroffenen nummeriert', cards),
    ...byExample(CALL_SIGN, 'solche Ziffern sind der Funkrufname eines Fahrzeugs'),
    ...byExample(RADIO_GROUP, 'so heißen die Rufgruppen (Kanäle) im Digitalfunk'),
    ...byExample(WIND, 'Himmelsrichtung, aus der der Wind weht: Nord, Ost, Süd, West'),
  ];
  const used = (terms: Readonly<Record<string, string>>): Entry[] =>
    Object.entries(terms).filter(([term]) => patternOf(term).test(rest));
  const terms = [
    ...used(CATEGORY_TERMS),
    ...used(ABBREVIATIONS).sort(([a], [b]) => compareNames(a, b)),
  ];
  for (const [term] of terms) rest = rest.replace(patternOf(term), ' ');
  const unknown = (rest.match(/\p{L}+/gu) ?? []).filter(
    (word) => word.length <= 7 && /^\p{L}*\p{Lu}\p{L}*\p{Lu}/u.test(word),
  );
  return { entries: [...terms, ...examples], unknown: [...new Set(unknown)].sort(compareNames) };
}
