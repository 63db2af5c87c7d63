/** Text that a spreadsheet would run as a formula. */
const FORMULA = /^[=+\-@\t\r]/;
/** Excel would turn it into a number without its zeros, into an exponent, or into a date. */
const MANGLED =
  /^(0\d+|\d{12,}|\d+E\d+|\d{1,2}[./-](0?\d|1[0-2])([./-]\d{1,4})?\.?|(0?\d|1[0-2])[./-]\d{2,4})$/i;

export const EXCEL_ERROR =
  /^#(NV|N\/A|WERT!|VALUE!|BEZUG!|REF!|NAME\?|DIV\/0!|ZAHL!|NUM!|NULL!|#+|(ÜBERLAUF|SPILL|KALK|CALC)!)$|^(Err|Fehler):\d{3}$/;
export const EXPONENT = /^\d[.,]\d+E\+\d+$/i;
export const SUM =
  /^((zwischen|gesamt|end)?summen?|gesamt(ergebnis|zahl|kapazität(en)?)?|insgesamt|subtotal|grand total|zusammen|total|sum|alle (kliniken|(kranken)?häuser|fahrzeuge)|[Σ∑])([\s:(].*)?$/i;
export const FOOTER = /^((stand|quelle|hinweis|seite|erstellt|exportiert|legende)\b[:\s]|[*#©])/i;

const MONTH = '(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[kc]t|nov|de[zc])';
const DAY = '(0?[1-9]|[12]\\d|3[01])';
const DATES = [
  `${DAY}\\.(0?[1-9]|1[0-2])\\.(\\d\\d|\\d{4})`,
  `${DAY}[/-]${DAY}[/-](19|20)\\d\\d`,
  '(19|20)\\d\\d-(0\\d|1[0-2])-[0-3]\\d',
  `${DAY}[. -]+${MONTH}\\.?([ -]\\d+)?`,
  `${MONTH}[. -]+\\d{2,4}`,
];
export const DATE = new RegExp(`^(${DATES.join('|')})([ T]00:00(:00)?)?$`, 'i');

/** Text that an import would mistake for a sum, a footer, or a value that Excel has mangled. */
const isSuspect = (text: string): boolean =>
  [EXCEL_ERROR, EXPONENT, SUM, FOOTER, DATE].some((sign) => sign.test(text));

/** As in a spreadsheet, an apostrophe in front says that the rest is meant as it stands. */
function isGuarded(text: string): boolean {
  return text.startsWith("'") && (/^'[=+\-@'\d]/.test(text) || isSuspect(text.slice(1)));
}

export const unguarded = (text: string): string => (isGuarded(text) ? text.slice(1) : text);

export const againstFormulas = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Escapes text for CSV, which cannot mark a cell as text. */
export const againstExcel = (text: string): string =>
  MANGLED.test(text) ? `'${text}` : againstFormulas(text);

/** Escapes text so that importing the list again reads it unchanged. */
export const againstImport = (text: string): string =>
  isSuspect(text) || isGuarded(text) ? `'${text}` : text;
