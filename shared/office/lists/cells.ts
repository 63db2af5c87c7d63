import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { readCount } from '../../base/text/read-typed';
import { DATE, EXCEL_ERROR, EXPONENT, unguarded } from './guard';

/** A number or a date comes only from a workbook. */
export type Cell = string | number | Date;

export interface Reading {
  /** The column's heading, which may name a unit. */
  readonly heading: string;
  /** Reports a value that was accepted but should be checked. */
  readonly note: (message: string) => void;
}
export type CellReader = (cell: Cell, reading: Reading) => unknown;

export function textOf(cell: Cell): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10).split('-').reverse().join('.');
  // Fifteen digits are all that Excel keeps; the rest is the noise of binary fractions.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  return cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff\u00ad]/g, '')
    .trim();
}

const NOTHING = /^[-–—/]?$/;

export function plain(cell: Cell): string {
  const text = textOf(cell);
  if (EXCEL_ERROR.test(text)) throw new Refusal(`${quoted(text)} ist ein Fehlerwert der Tabelle.`);
  if (cell instanceof Date)
    throw new Refusal(`Hier steht ein Datum (${text}). Bitte die Spalte als Text formatieren.`);
  return unguarded(text);
}

/** `2`, `2,0` or a dash for none. `1.000` could be one or a thousand, and is refused. */
export function wholeNumber(cell: Cell): number {
  const text = plain(cell);
  return NOTHING.test(text) ? 0 : readCount(text.replace(/^(\d+)[.,]00?$/, '$1'), '');
}

/** `2`, `1/1`, or the full notation `0/1/1/2`, whose last number is the sum. */
export function crewSize(cell: Cell): number | null {
  const text = plain(cell);
  if (NOTHING.test(text)) return null;
  const [a = 0, b = 0, c, total] = text.split(/\/+/).map((part) => wholeNumber(part));
  if (c === undefined) return a + b;
  if (a + b + c !== total) throw new Refusal(`${quoted(text)} ist keine eindeutige Stärke.`);
  return total;
}

const HOURS = /\b(h|std|stunden?)\b/i;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
/** A longer clock time is more likely minutes and seconds than a drive. */
const MOST_CLOCK_MINUTES = 240;

/** `25`, `7,5 min`, `1,5 h` or `0:25`. Without a unit it is the heading's, or else minutes. */
export function drivingMinutes(cell: Cell, { heading }: Reading): number | null {
  const text = textOf(cell);
  if (NOTHING.test(text)) return null;
  const [, hours, minutes] = /^(\d+):([0-5]\d)(?::00)?\s*(?:h|std\.?)?$/i.exec(text) ?? [];
  const clock =
    cell instanceof Date
      ? Math.round((cell.getTime() - EXCEL_EPOCH) / 60_000)
      : Number(hours) * 60 + Number(minutes);
  if (clock >= 0 && clock <= MOST_CLOCK_MINUTES) return clock;
  const [, number, unit] =
    /^(?:ca\.?\s*)?(\d+(?:[.,]\d+)?)\s*(min\.?|minuten|'|h|std\.?|stunden?)?$/i.exec(text) ?? [];
  if (number === undefined || (typeof cell === 'string' && /^[1-9]\d*\.\d{3}$/.test(number)))
    throw new Refusal(`${quoted(text)} ist keine eindeutige Zahl von Minuten.`);
  const value = Number(number.replace(',', '.'));
  return HOURS.test(unit ?? heading) ? Math.round(value * 600) / 10 : value;
}

/** For optional cells: an unreadable one becomes unknown instead of rejecting the row. */
function orUnknown<Value>(
  read: (cell: Cell, reading: Reading) => Value | null,
): (cell: Cell, reading: Reading) => Value | null {
  return (cell, reading) => {
    try {
      return NOTHING.test(textOf(cell)) ? null : read(cell, reading);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reading.note(`${error.message} Die Angabe bleibt offen.`);
      return null;
    }
  };
}

export const flightMinutes = orUnknown(drivingMinutes);

const CARE_LEVELS = [/^(1|i|basis\w*)$/, /^(2|ii|erweitert\w*)$/, /^(3|iii|umfassend\w*)$/];

/** `2`, `II`, `Stufe 2` or `erweiterte Notfallversorgung`. */
export const careLevel = orUnknown((cell) => {
  const words = nameKey(plain(cell))
    .replace(/^(notfall)?stufe|[.,]0+$/g, '')
    .split(/[^a-z\d]+/);
  const [level, second] = [1, 2, 3].filter((_, index) =>
    words.some((word) => CARE_LEVELS[index]?.test(word)),
  );
  if (!level || second) throw new Refusal(`${quoted(textOf(cell))} ist keine Stufe von 1 bis 3.`);
  return level;
});

export const yesOrNo = orUnknown((cell) => {
  const word = nameKey(plain(cell));
  if (/^(ja|j|x|1|wahr|true|yes)$/.test(word)) return true;
  if (/^(nein|n|0|falsch|false|no)$/.test(word)) return false;
  throw new Refusal(`${quoted(textOf(cell))} ist weder ja noch nein.`);
});

export function postcode(cell: Cell, { note }: Reading): string {
  const text = plain(cell);
  if (/^\p{L}\D*$/u.test(text))
    note(`${quoted(text)} ist keine Postleitzahl. Sind Zellen vertauscht?`);
  if (typeof cell === 'string' && /^[1-9]\d{3}$/.test(text))
    note(`${text} hat vier Ziffern. Fehlt vorn eine Null?`);
  if (typeof cell !== 'number' || text.length !== 4) return text;
  note(`${text} steht als Zahl in der Zelle und wurde zu 0${text} ergänzt.`);
  return `0${text}`;
}

export function phoneNumber(cell: Cell, { note }: Reading): string {
  const text = plain(cell);
  if (EXPONENT.test(textOf(cell)))
    throw new Refusal(
      `Excel hat die Nummer zu ${quoted(text)} verkürzt. Bitte die Spalte als Text formatieren.`,
    );
  if (/^[1-9]\d{6,}$/.test(text)) note(`Bei ${text} kann eine führende Null fehlen.`);
  return text;
}

/** Every UN number has four digits, so zeros that Excel has dropped come back. */
export function unNumber(cell: Cell): string {
  const text = plain(cell).replace(/^UN[\s-]*/i, '');
  return /^\d{1,4}$/.test(text) ? text.padStart(4, '0') : text;
}

export function noDate(cell: Cell): string {
  if (!(cell instanceof Date) && !DATE.test(textOf(cell))) return plain(cell);
  throw new Refusal(
    `Excel hat daraus ein Datum gemacht (${textOf(cell)}). Bitte die Spalte als Text formatieren und neu eingeben.`,
  );
}

export function callSign(cell: Cell, { note }: Reading): string {
  const text = noDate(cell);
  if (/^[2-5]\d{4}$/.test(text))
    note(`${text} kann ein Datum sein, das Excel aus dem Rufnamen gemacht hat.`);
  return text;
}
