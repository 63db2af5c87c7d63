import { z } from 'zod';
import { count, MAX_COUNT } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { spelledCount } from '../../base/text/number-words';
import { quoted } from '../../base/text/phrases';

export const STRENGTH_PARTS = ['leaders', 'subleaders', 'helpers'] as const;
export const STRENGTH_LABELS = {
  leaders: 'Führer',
  subleaders: 'Unterführer',
  helpers: 'Helfer',
} as const;

export const partsSchema = z.strictObject({ leaders: count, subleaders: count, helpers: count });
export type StrengthParts = z.output<typeof partsSchema>;

/** A Stärke. Its parts, where they were stated, add up to its total. */
export interface Strength {
  readonly total: number;
  readonly parts: StrengthParts | null;
}

export const strengthSchema = z
  .strictObject({ total: count, parts: partsSchema.nullable().default(null) })
  .refine(({ total, parts }) => !parts || headcount(parts) === total, 'Die Stärke geht nicht auf.');

export const headcount = ({ leaders, subleaders, helpers }: StrengthParts): number =>
  leaders + subleaders + helpers;

/** `0/1/8/9`, or the total alone. Reads back through `readStrength`. */
export function describeStrength({ total, parts }: Strength): string {
  return [...(parts ? STRENGTH_PARTS.map((part) => parts[part]) : []), total].join('/');
}

function ofParts(leaders: number, subleaders: number, helpers: number): Strength {
  const parts = { leaders, subleaders, helpers };
  return { total: headcount(parts), parts };
}

const RANKS: Readonly<Record<keyof StrengthParts, RegExp>> = {
  leaders: /^((zug|verbands?)?fuehrer(in|innen)?|f|zf|vf)$/,
  subleaders: /^((unter|gruppen|staffel|trupp|fahrzeug)fuehrer(in|innen)?|uf|gf)$/,
  helpers: /^(helfer(in|innen)?|mannschaft(en)?|mann|h|he)$/,
};
const PEOPLE =
  /^(pers(on|onen)?|leute|koepfe|(einsatz)?(kraft|kraefte)|ek|besatzung|fahrer|pilot(en)?|na|(not)?(arzt|aerzte|aerztin)|notsan|nfs|rettsan|rettass|r[ash]|sanhelfer|(notfall|rettungs)?sanitaeter)$/;

/** `1 Führer, 2 Unterführer, 9 Helfer`, `2 Personen` or `1 NA + 1 NotSan`. */
function ofWords(text: string): Strength | undefined {
  const items = text.split(/[,;+/]| und |(?<=\p{L}\.?) (?=\d)/u).filter((item) => item.trim());
  if (items.length === 0) return undefined;
  const sums = { leaders: 0, subleaders: 0, helpers: 0, others: 0 };
  for (const item of items) {
    const [, number, word = ''] = /^(\d+) ?(?:x )?(\p{L}+)\.?$/u.exec(item.trim()) ?? [];
    const rank = STRENGTH_PARTS.find((part) => RANKS[part].test(word));
    if (!rank && !PEOPLE.test(word)) return undefined;
    sums[rank ?? 'others'] += Number(number);
  }
  const ranked = ofParts(sums.leaders, sums.subleaders, sums.helpers);
  // `2 Mann` and `9 Helfer` by themselves are everybody, whatever their rank.
  const hasParts = sums.others === 0 && sums.leaders + sums.subleaders > 0;
  return hasParts ? ranked : { total: ranked.total + sums.others, parts: null };
}

/** So many Unterführer for as many helpers are no unit, so the last of `1/8/9` is a sum. */
const TOO_MANY_SUBLEADERS = 4;

/** `isSummed`: the last figure was marked as the sum, or is known not to be one. */
function ofFigures(figures: readonly number[], isSummed: boolean): Strength | undefined {
  const [a = 0, b = 0, c = 0, d = 0] = figures;
  switch (figures.length) {
    case 1:
      return { total: a, parts: null };
    case 2:
      return ofParts(0, a, b);
    case 3:
      if (isSummed || a + b !== c || (a === 0 && b <= 1)) return ofParts(a, b, c);
      return b >= TOO_MANY_SUBLEADERS ? ofParts(0, a, b) : undefined;
    case 4:
      // Units with physicians name them first. They count as Führer.
      return isSummed ? ofParts(a + b, c, d) : undefined;
    default:
      return undefined;
  }
}

const UNKNOWN = /^([-–—/?]?|k\.? ?a\.?|unbekannt)$/;
const MARKED_SUM =
  /^(.*\d.*?) ?(?:\/ ?\/|\/? ?=|\(|\/? ?_|,? ?(?:gesamt|ges\.|insgesamt):?) ?(\d+)[)_]*$/;

/**
 * `9`, `1/8`, `1:8`, `1+1`, `0/1/1`, `0/1/8/9`, `0/2/7=9` or `1 Führer, 8 Helfer`. Of two figures the
 * first is the Unterführer. Null for an empty text or a dash.
 */
export function readStrength(typed: string, field = ''): Strength | null {
  const text = nameKey(typed)
    .replace(/^(gesamt|mannschafts)?staerke:? ?|^besatzung:? ?|\u0332/g, '')
    .replace(/\p{L}+/gu, (word) => spelledCount(word) ?? word)
    .replace(/^(\d+)[.,]00?$/, '$1')
    // A workbook takes `1:8` for a time of day.
    .replace(/^(\d+:\d\d):00$/, '$1');
  if (UNKNOWN.test(text)) return null;
  const [, body = text, marked] = MARKED_SUM.exec(text) ?? [];
  const pieces = body
    .split(/^\d+(-\d+){2,}$/.test(body) ? '-' : /[/:+|\\]| zu /)
    .map((piece) => piece.trim().replace(/^[-–—]+$/, '0'));
  const figures = pieces.every((piece) => /^\d+$/.test(piece)) ? pieces.map(Number) : undefined;
  const stated = marked ?? (figures && figures.length > 3 ? figures.pop() : undefined);
  const isSummed = stated !== undefined || body.includes('+');
  const strength = figures ? ofFigures(figures, isSummed) : ofWords(body);
  if (!strength || strength.total > MAX_COUNT)
    throw new Refusal(
      `${quoted(typed.trim())} ist keine eindeutige Stärke. Beispiele: 2, 1/8 oder 0/1/8/9`,
      field,
    );
  if (stated !== undefined && Number(stated) !== strength.total)
    throw new Refusal(
      `Die Stärke ${quoted(typed.trim())} geht nicht auf: Die Teile ergeben ${strength.total}.`,
      field,
    );
  return strength;
}
