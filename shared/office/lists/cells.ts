import type { Place } from '../../base/place/place';
import { readPlace } from '../../base/place/read-place';
import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { readCount } from '../../base/text/read-typed';
import { DAY, MINUTE } from '../../base/time/durations';
import { isFault, type Cell, type Fault } from './grid';
import { DATE, EXCEL_ERROR, EXPONENT, unguarded } from './guard';

export interface Reading {
  /** The column's heading, which may name a unit. */
  readonly heading: string;
  /** Reports a value that was accepted but should be checked. */
  readonly note: (message: string) => void;
}
export type CellReader = (cell: Cell, reading: Reading) => unknown;

const PRINTABLE = /^[ -¬®-ÿ]*$/;

export function textOf(cell: Cell): string {
  if (typeof cell === 'string' && PRINTABLE.test(cell)) return cell.trim();
  if (isFault(cell)) return cell.shown;
  if (cell instanceof Date && clockOf(cell) < DAY / MINUTE) return cell.toISOString().slice(11, 16);
  if (cell instanceof Date) return cell.toISOString().slice(0, 10).split('-').reverse().join('.');
  // Fifteen digits are all that Excel keeps; the rest is the noise of binary fractions.
  if (typeof cell === 'number')
    return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff\u00ad]/g, '')
    .trim();
}

const NOTHING = /^[-–—/]?$/;

export const errorValue = (shown: string): Fault => ({
  shown,
  fault: `${quoted(shown)} ist ein Fehlerwert der Tabelle.`,
});

/** Why the spreadsheet itself has no value here. Text keeps an error as it was shown. */
export function faultOf(cell: Cell): string | undefined {
  if (isFault(cell)) return cell.fault;
  const isError = typeof cell === 'string' && EXCEL_ERROR.test(cell);
  return isError ? errorValue(cell).fault : undefined;
}

export function plain(cell: Cell): string {
  const text = textOf(cell);
  if (cell instanceof Date)
    throw new Refusal(
      `Hier steht ein Datum oder eine Uhrzeit (${text}). Bitte die Spalte als Text formatieren.`,
    );
  return unguarded(text);
}

const NO_BEDS = /^([-–—/]|keine?|voll|none)$/i;
/** No hospital takes more of one category at once. A larger figure is more likely all its beds. */
const MOST_USUAL_BEDS = 100;

/** `2`, `2,0`, `2 Betten`, or a dash for none. `1.000` could be one or a thousand, and is refused. */
export function bedCount(cell: Cell, { note }: Reading): number {
  const text = plain(cell);
  if (/^\d\d?$/.test(text)) return Number(text);
  if (NO_BEDS.test(text)) return 0;
  const [, digits] =
    /^(\d+)(?:[.,]00?)?\s*(?:bett(?:en)?|platz|plätze|pat\.?|patient(?:en)?)?(?: ?frei)?$/i.exec(
      text,
    ) ?? [];
  if (digits === undefined) throw new Refusal(`${quoted(text)} ist keine eindeutige Anzahl.`);
  const count = readCount(digits, '');
  if (count > MOST_USUAL_BEDS)
    note(`${count} sind ungewöhnlich viele. Sind das alle Betten des Hauses?`);
  return count;
}

const ALL_OCCUPIED = /^(voll( ?belegt)?|alle|komplett|full)$/i;

/** Under "belegt", `voll` is every bed, whereas under a capacity it is none. */
export function occupiedCount(cell: Cell, reading: Reading): number {
  const text = plain(cell);
  if (/frei$/i.test(text)) throw new Refusal(`${quoted(text)} steht unter den belegten Plätzen.`);
  return ALL_OCCUPIED.test(text) ? Infinity : bedCount(cell, reading);
}

export const saysAllOccupied = (cell: Cell): boolean => ALL_OCCUPIED.test(textOf(cell));

const HOURS = /\b(h|std|stunden?)\b/i;
export const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
/** A longer clock time is more likely minutes and seconds than a drive. */
const MOST_CLOCK_MINUTES = 240;

/** The minutes of a cell that a workbook holds as a time, and otherwise NaN. */
export const clockOf = (cell: Cell): number =>
  cell instanceof Date ? Math.round((cell.getTime() - EXCEL_EPOCH) / MINUTE) : NaN;

/** `25`, `7,5 min`, `1,5 h` or `0:25`. Without a unit it is the heading's, or else minutes. */
export function drivingMinutes(cell: Cell, { heading }: Reading): number | null {
  const text = textOf(cell);
  if (NOTHING.test(text)) return null;
  if (/^\d+$/.test(text) && !HOURS.test(heading)) return Number(text);
  const [, hours, minutes] = /^(\d+):([0-5]\d)(?::00)?\s*(?:h|std\.?)?$/i.exec(text) ?? [];
  const clock = cell instanceof Date ? clockOf(cell) : Number(hours) * 60 + Number(minutes);
  if (clock >= 0 && clock <= MOST_CLOCK_MINUTES) return clock;
  const [, number, unit] =
    /^(?:ca\.?\s*)?(\d+(?:[.,]\d+)?)\s*(min\.?|minuten|'|h|std\.?|stunden?)?$/i.exec(text) ?? [];
  if (number === undefined || (typeof cell === 'string' && /^[1-9]\d*\.\d{3}$/.test(number)))
    throw new Refusal(`${quoted(text)} ist keine eindeutige Zahl von Minuten.`);
  const value = Number(number.replace(',', '.'));
  return HOURS.test(unit ?? heading) ? Math.round(value * 600) / 10 : value;
}

const CARE_LEVELS = [/^(1|i|basis\w*)$/, /^(2|ii|erweitert\w*)$/, /^(3|iii|umfassend\w*)$/];

/** `2`, `II`, `Stufe 2` or `erweiterte Notfallversorgung`. */
export function careLevel(cell: Cell): number | null {
  if (NOTHING.test(textOf(cell))) return null;
  const words = nameKey(plain(cell))
    .replace(/^(notfall)?stufe|[.,]0+$/g, '')
    .split(/[^a-z\d]+/);
  const [level, second] = [1, 2, 3].filter((_, index) =>
    words.some((word) => CARE_LEVELS[index]?.test(word)),
  );
  if (!level || second) throw new Refusal(`${quoted(textOf(cell))} ist keine Stufe von 1 bis 3.`);
  return level;
}

export function yesOrNo(cell: Cell): boolean | null {
  const word = nameKey(plain(cell));
  if (NOTHING.test(word)) return null;
  if (/^(ja|j|x|1|wahr|true|yes)$/.test(word)) return true;
  if (/^(nein|n|0|falsch|false|no)$/.test(word)) return false;
  throw new Refusal(`${quoted(textOf(cell))} ist weder ja noch nein.`);
}

export function degrees(cell: Cell): number {
  const text = plain(cell);
  const [, number] = /^[NEO]?\s*(-?\d{1,3}(?:[.,]\d+)?)\s*°?\s*[NEO]?$/i.exec(text) ?? [];
  if (number === undefined) throw new Refusal(`${quoted(text)} ist keine Angabe in Grad.`);
  return Number(number.replace(',', '.'));
}

export function coordinates(cell: Cell): Place | null {
  return NOTHING.test(textOf(cell)) ? null : readPlace(plain(cell));
}

/** A spreadsheet drops the zero of an area code that it takes for a number. */
export function areaCode(cell: Cell): string {
  return plain(cell).replace(/^(?=[1-9]\d{1,4}$)/, '0');
}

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

export function phoneNumber(cell: Cell): string {
  const text = plain(cell);
  if (EXPONENT.test(textOf(cell)))
    throw new Refusal(
      `Excel hat die Nummer zu ${quoted(text)} verkürzt. Bitte die Spalte als Text formatieren.`,
    );
  return text;
}

/** Every UN number has four digits, so zeros that Excel has dropped come back. */
export function unNumber(cell: Cell): string {
  const text = plain(cell)
    .replace(/^UN[\s-]*/i, '')
    .replace(/^(\d)\.(?=\d{3}$)/, '$1');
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
