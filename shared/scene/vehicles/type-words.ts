import { nameKey } from '../../base/text/names';
import { listed } from '../../base/text/word-list';

const CAR = '(wagen|fahrzeug|fahrzeuge)';
const KTW = '(ktw|krankenwagen|krankentransportwagen)';
const CIVIL_DEFENCE = '(kats|katschutz|katastrophenschutz)';

/** What each type of vehicle is called, by its usual abbreviation, wherever a type is read. */
export const TYPE_WORDS: Readonly<Record<string, string>> = {
  RTW: 'rtw(|s) rettungswagen rettungstransportwagen',
  'S-RTW': 'srtw schwerlast(|_|_-_)(rtw|rettungswagen) adipositas_(|-_)rtw',
  KTW: `ktw(|s) krankenwagen krankentransport${CAR} krankentransporter`,
  'N-KTW': `nktw n_-_ktw notfall(|_|_-_)${KTW}`,
  'KTW KatS': `${KTW}_(|-_)${CIVIL_DEFENCE} ${CIVIL_DEFENCE}_(|-_)${KTW}`,
  NEF: `nef(|s) notarzt(|_-_)einsatz${CAR} notarztfahrzeug(|e)`,
  NAW: 'naw(|s) notarztwagen',
  ITW: `itw(|s) intensiv(|_-_)transport${CAR} intensivmobil`,
  RTH: 'rth(|s) (rettungs|rettungstransport|notarzt|)(hubschrauber|helikopter) heli(|s)',
  ITH: 'ith intensiv(|transport)hubschrauber',
  VEF: 'vef verlegungs(arzt|)einsatzfahrzeug(|e) verlegungsarztfahrzeug(|e)',
  MTW: `mtw(|s) mtf mannschafts(|transport)${CAR} mannschaftstransporter`,
  Bus: '(|omni|linien|reise|gelenk)(bus|busse)',
  'GW-San': '(gw|geraetewagen)_(|-_)(san|sanitaet|sanitaetsdienst)',
  ELW: `elw einsatzleit${CAR}`,
  KdoW: 'kdow kommandowagen',
  GRTW: 'grtw grossraum(|_-_)(rtw|rettungswagen)',
  'GW-Betreuung': '(gw|geraetewagen)_(|-_)(bt|betr|betreuung)',
  'GW-Rett': '(gw|geraetewagen)_(|-_)(rett|rd|rettungsdienst)',
  'AB-MANV': '(ab|abrollbehaelter)_(|-_)manv',
  HLF: 'hlf hilfeleistungs(loesch|loeschgruppen)fahrzeug(|e)',
  LF: 'lf (loesch|loeschgruppen)fahrzeug(|e)',
  TLF: 'tlf tankloeschfahrzeug(|e)',
  DLK: 'dlk drehleiter',
  RW: 'rw ruestwagen',
};

const wordsOf = (text: string): string[] => nameKey(text).match(/\p{L}+|\d+/gu) ?? [];

/** Spelled without spaces and hyphens, which people set as they like. */
const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries(TYPE_WORDS).flatMap(([type, words]) =>
    listed(words).map((phrase): [string, string] => [wordsOf(phrase).join(''), type]),
  ),
);
const LONGEST_PHRASE = 3;

/** The type that the whole text names. `Rettungswagen (RTW)` names one twice. */
export function typeCalled(text: string): string | undefined {
  const [first, ...others] = text
    .split(/[()]| [-–/=] /)
    .filter((part) => part.trim())
    .map((part) => TYPES.get(wordsOf(part).join('')));
  const isAgreed = others.every((other) => other === first);
  return TYPES.get(wordsOf(text).join('')) ?? (isAgreed ? first : undefined);
}

/** The type that some of its words name, as in `Rettungswagen Typ C`. The longest phrase decides. */
export function typeMentioned(text: string): string | undefined {
  const words = wordsOf(text);
  // Their helicopters and buses are not ours to send.
  if (words.includes('polizei') || words.includes('bundespolizei')) return undefined;
  for (let length = LONGEST_PHRASE; length > 0; length--) {
    const type = words
      .map((_, start) => words.slice(start, start + length))
      .filter((phrase) => phrase.length === length)
      .map((phrase) => TYPES.get(phrase.join('')))
      .find(Boolean);
    if (type) return type;
  }
  return undefined;
}
