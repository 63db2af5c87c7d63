import { quoted } from './phrases';

// The engine's own message is English, differs between versions, and often names no place.

const TOKEN = /[ \t\r\n]*("(?:[^"\\\n]+(?![^"\\\n])|\\.)*"|[{}[\]:,]|[^ \t\r\n{}[\]:,]+)/gy;

const EXPECTED = {
  value: 'ein Wert',
  key: 'ein Name in geraden Anführungszeichen (")',
  colon: 'ein Doppelpunkt',
  comma: 'ein Komma oder die schließende Klammer',
  end: 'das Ende der Datei',
} as const;
type Expected = keyof typeof EXPECTED;

function isValue(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** What must follow this token, or undefined if it cannot stand here. `open` holds the brackets still to be closed. */
function after(
  token: string,
  before: string,
  expected: Expected,
  open: string[],
): Expected | undefined {
  const afterValue = (): Expected => (open.length > 0 ? 'comma' : 'end');
  if (token === open.at(-1) && (expected === 'comma' || before === '{' || before === '[')) {
    open.pop();
    return afterValue();
  }
  if (expected === 'comma' && token === ',') return open.at(-1) === '}' ? 'key' : 'value';
  if (expected === 'colon' && token === ':') return 'value';
  if (expected === 'key' && token.startsWith('"') && isValue(token)) return 'colon';
  if (expected !== 'value') return undefined;
  if (token !== '{' && token !== '[') return isValue(token) ? afterValue() : undefined;
  open.push(token === '{' ? '}' : ']');
  return token === '{' ? 'key' : 'value';
}

function advice(token: string, before: string, expected: Expected): string {
  if (before === ',' && /^[}\]]$/.test(token))
    return 'Vor der schließenden Klammer steht ein Komma zu viel.';
  if (/^(\/[/*]|#)/.test(token)) return 'Kommentare sind nicht erlaubt.';
  if (/^[„“”'‚‘]/.test(token)) return 'Texte stehen in geraden Anführungszeichen (").';
  if (token.startsWith('"') && !isValue(token))
    return 'Der Text wird in dieser Zeile nicht geschlossen, oder er enthält einen Tabulator oder ein einzelnes \\.';
  return `Erwartet wird ${EXPECTED[expected]}, dort steht ${quoted(token)}.`;
}

/** Where and why a text that `JSON.parse` has refused is no JSON, in German. */
export function jsonFault(source: string): string {
  const open: string[] = [];
  let expected: Expected = 'value';
  let before = '';
  for (const { 0: spaced, 1: token = '', index } of source.matchAll(TOKEN)) {
    const next = after(token, before, expected, open);
    if (!next) {
      const lines = source.slice(0, index + spaced.length - token.length).split('\n');
      const place = `Zeile ${lines.length}, Spalte ${(lines.at(-1)?.length ?? 0) + 1}`;
      return `${place}: ${advice(token, before, expected)}`;
    }
    expected = next;
    before = token;
  }
  return before === '' ? 'Sie ist leer.' : `Sie endet zu früh: Es fehlt ${EXPECTED[expected]}.`;
}
