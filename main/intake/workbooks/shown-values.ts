import { DAY } from '../../../shared/base/time/durations';
import { errorValue, EXCEL_EPOCH } from '../../../shared/office/lists/cells';
import type { Cell, Fault } from '../../../shared/office/lists/grid';

export const UNCALCULATED: Fault = {
  shown: '=…',
  fault: 'Die Formel ist nicht berechnet. Bitte die Datei öffnen und neu speichern.',
};

export const STRIKES_BY_RULE =
  'Eine bedingte Formatierung streicht Zellen durch. Welche, ist nicht erkennbar: Bitte mit der Tabelle vergleichen.';

export const truthValue = (value: boolean): string => (value ? 'WAHR' : 'FALSCH');

const DAYS_TO_1904 = 1462;

const padded = (value: number, symbols: string): string =>
  String(value).padStart(symbols.replaceAll('#', '').length, '0');

/** What a number means under a format: a date, a percentage, a figure with its words or its zeros. */
export function numberFormat(code: string, from1904: boolean): (value: number) => Cell {
  const [positive = ''] = code.split(';');
  if (/^;+$/.test(code)) return () => '';
  const symbols = positive.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[dmyhs]/i.test(symbols)) {
    const shift = from1904 && /[dy]/i.test(symbols) ? DAYS_TO_1904 : 0;
    return (value) => {
      const date = new Date(EXCEL_EPOCH + Math.round((value + shift) * DAY));
      return Number.isNaN(date.getTime()) ? errorValue('###') : date;
    };
  }
  if (symbols.includes('%')) return (value) => `${Math.round(value * 100)} %`;
  const unit = [...positive.matchAll(/"([^"]*)"|\\(.)/g)]
    .map(([, words, letter]) => words ?? letter)
    .join('');
  if (/\p{L}/u.test(unit) && /["\w.]$/.test(positive) && /^(general|[#0])/i.test(positive))
    return (value) => `${value} ${unit.trim()}`;
  const [, before = ''] = /^((?:"[^"]*"|\\.| )+)(?:general|[#0]+)$/i.exec(positive) ?? [];
  if (/\p{L}/u.test(before))
    return (value) => before.replace(/["\\]/g, '') + padded(value, symbols.trim());
  if (/^00+$/.test(symbols)) return (value) => padded(value, symbols);
  return (value) => value;
}
