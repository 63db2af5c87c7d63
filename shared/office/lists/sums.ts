import { quoted } from '../../base/text/phrases';
import type { GridRow } from './grid';
import { SUM } from './guard';
import { filledTexts } from './row-kinds';
import { HOSPITAL_WORD } from './withdrawal';

// A sum or a part that is taken for a hospital counts its beds twice.

const PART = /^[-–•\s]*(davon|darunter)\s/i;
const SUM_IN_NAME =
  /(^|\s)(ges\.|übertrag|(teil|zwischen|gesamt)?(summe|ergebnis)|(ins)?gesamt|zusammen|total)([\s:]|$)/i;
const AREA = /^((land)?kreis|lk|stadt|region|bereich)\s/i;

const SEVERAL = /^(alle )?(kliniken|krankenhäuser)\s(ins)?gesamt|\d+ (kliniken|krankenhäuser)/i;
/** Such as `EVK`. */
const INITIALS = /\p{Ll}.*\b\p{Lu}{3,5}\b/u;

const namesOneHospital = (name: string): boolean =>
  HOSPITAL_WORD.test(name.replace(SEVERAL, '')) || (INITIALS.test(name) && !SUM_IN_NAME.test(name));

/** "Gesamt" in a column before a name, where it may be the hospital's group or say what the row is. */
export function sumBefore(row: GridRow, name: string): string | undefined {
  if (!/^\p{L}/u.test(name) || SUM.test(name)) return undefined;
  const [first = ''] = filledTexts(row);
  return SUM.test(first) ? first : undefined;
}

/** Why a row of a bed list is no hospital, if its name says so. */
export function whyNoHospital(row: GridRow, name: string): string | undefined {
  if (PART.test(name)) return 'Die Zeile nennt einen Teil der Plätze darüber';
  if (SUM.test(name)) return 'Dem Namen nach ist das eine Summe';
  if (namesOneHospital(name)) return undefined;
  const before = sumBefore(row, name);
  if (before) return `Davor steht ${quoted(before)}`;
  const isSum = SUM_IN_NAME.test(name) || (AREA.test(name) && filledTexts(row).length > 1);
  return isSum ? 'Dem Namen nach ist das eine Summe' : undefined;
}
