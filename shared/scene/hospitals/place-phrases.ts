import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { spelledCount } from '../../base/text/number-words';
import { quoted } from '../../base/text/phrases';
import { readCount } from '../../base/text/read-typed';
import { kindOf, kindsIn } from './need-words';

/** The words for one kind of place, and how many there are. */
export type Phrase = readonly [words: string, count: number];

const NOTHING =
  /^(0+([.,]0+)?|[-–—/.\s]*|nein|nichts|null|ohne|entfaellt|none|no|n[./]? ?[av]\.?|k\.? ?a\.?|keine angaben?|unbekannt|nicht (bekannt|vorhanden|verfuegbar))[.!]?$/;
const NONE = /^(kein(e[mnrs]?|s)?|nein)$/;
/** Whether such a place can be had is for a person to say. */
const DOUBTFUL = /\b(belegt|besetzt|gesperrt|abgemeldet|voll|evtl|eventuell|ggf|oder|anfrage)\b|\?/;

/** Figures that count no places: an age, a degree, an area of skin, opening hours. */
const OTHER_FIGURES =
  /(?:(?:bis|ab|unter|[<>])\s*)?\d+(?:\s*-\s*\d+)?\s*(?:J\b\.?|Jahren?\b|%(?:\s*KOF)?|°|\.\s*Grade?s?\b)|\bGrad\s*(?:\d[ab]?|I+)\b|\bI+\s*°|\b24\s*(?:h\b|\/\s*7)/giu;
export const withoutOtherFigures = (text: string): string => text.replace(OTHER_FIGURES, ' ');

const EACH = /\bje(?:weils)?\s+(\d+)/i;
const RANGE_OR_FRACTION = /\d\s*(?:[-–/]|bis)\s*\d|\d[.,]\d+\s*\p{L}|(?:^|[\s:=])-\d/u;
const SEPARATOR = /[,;|\n•]/;
const CONJUNCTION = /\s(?:und|u\.|sowie|plus|and)\s|[+&]/i;

/** A count, or a run of words. The digits of `Covid-19` and `CO2` belong to their word. */
const PIECE = /(?<!\p{L}-?\d*)\d+|\p{L}[\p{L}\p{N}./-]*/gu;

function inDigits(text: string): string {
  return text
    .replace(/nicht (vorhanden|verfügbar|möglich)|^\s*(ohne|nicht)\b/gi, '0')
    .replace(/\p{L}+/gu, (word) =>
      NONE.test(nameKey(word)) ? '0' : (spelledCount(nameKey(word)) ?? word),
    )
    .replace(/:\s*[-–]\s*$/, ' 0')
    .replace(/(?<=\d)\s*[x×*](?!\p{Ll}{2})|(?<!\p{L})[x×](?=\s*\d)/gu, ' ')
    .replace(/(\p{L}+)-?(\d+)(?!\p{L})/gu, (all, word: string, digits: string) =>
      kindsIn(word).kinds.length > 0 ? `${word} ${digits}` : all,
    )
    .replace(/(?<=\p{L})\/(?=\s*\d)|(?<=\d)\//gu, ' ');
}

/** Counts and names by turns. Words that name nothing, such as `Betten` or `ca.`, are left out. */
function piecesOf(part: string): string[] {
  const pieces: string[] = [];
  for (const piece of part.match(PIECE) ?? []) {
    const continues = !isCount(piece) && pieces.length > 0 && !isCount(pieces.at(-1));
    pieces.push(continues ? `${pieces.pop() ?? ''} ${piece}` : piece);
  }
  return pieces.filter((piece) => isCount(piece) || kindOf(piece) !== '');
}

const isCount = (piece: string | undefined): boolean => /^\d/.test(piece ?? '');

/** `Neuro/Thorax` are two kinds, and `Hals/Nase/Ohren` is one. */
function listedKinds(words: string): string[] {
  const names = words.split('/');
  return names.every((name) => kindsIn(name).kinds.length === 1) &&
    kindsIn(words).kinds.length === names.length
    ? names
    : [words];
}

/** Undefined if it is not plain which count goes with which words. */
function phrasesOf(part: string, usual: string, field: string): Phrase[] | undefined {
  const pieces = piecesOf(part);
  const [first, second] = pieces;
  if (first === undefined) return undefined;
  if (second === undefined) {
    if (isCount(first)) return Number(first) === 0 ? [] : undefined;
    return listedKinds(first).map((words) => [words, readCount(usual, field)]);
  }
  const phrases: Phrase[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const pair = pieces.slice(index, index + 2);
    const [count, words] = isCount(first) ? pair : pair.reverse();
    if (count === undefined || words === undefined || !isCount(count) || isCount(words))
      return undefined;
    const names = EACH.test(part) ? listedKinds(words) : [words];
    phrases.push(...names.map((name): Phrase => [name, readCount(count, field)]));
  }
  return phrases;
}

function phrasesOfItem(item: string, usual: string, field: string): Phrase[] | undefined {
  if (NOTHING.test(nameKey(item))) return [];
  const text = inDigits(item);
  if (DOUBTFUL.test(nameKey(item)) || RANGE_OR_FRACTION.test(text)) return undefined;
  // `Mund- und Kieferchirurgie` is one name.
  const parts = /\p{L}-\s+(und|u\.)\s/u.test(text) ? [text] : text.split(CONJUNCTION);
  const each = /^\s*0\s/.test(text) ? '0' : (EACH.exec(text)?.[1] ?? usual);
  const phrases = parts.filter((part) => part.trim()).map((part) => phrasesOf(part, each, field));
  return phrases.every((some) => some !== undefined) ? phrases.flat() : undefined;
}

/** Splits a list such as `2 Neuro und ein Brandbett; Dialyse: 3`. Without a count, it is one place. */
export function placePhrases(typed: string, field: string): Phrase[] {
  const text = withoutOtherFigures(typed.normalize('NFC'));
  const unclear = (part: string): Refusal =>
    new Refusal(`${quoted(part.trim())} ist unklar. Beispiel: 2 Neuro, 1 Verbrennung`, field);
  if (NOTHING.test(nameKey(text))) return [];
  if (/(^|[,;])\s*\d+,\d/.test(text)) throw unclear(text);
  // In `Neuro, Thorax und Kinder je 2` the one figure is for all.
  const digits = inDigits(text);
  const isForAll = digits.match(/\d+/g)?.length === 1 && /(^\s*je|\d\W*$)/i.test(digits);
  const usual = isForAll ? (EACH.exec(digits)?.[1] ?? '1') : '1';
  return text.split(SEPARATOR).flatMap((item) => {
    const phrases = phrasesOfItem(item, usual, field);
    if (!phrases) throw unclear(item);
    return phrases;
  });
}
