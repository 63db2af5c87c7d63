import { Refusal } from '../refusal';
import { DOCUMENT_SIGNS } from './file-signs';
import { jsonFault } from './json-fault';

/** By how a file begins, or for an archive by a name in it. The first that fits decides. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  ...DOCUMENT_SIGNS,
  [/^PK[^]{2,200}opendocument\.spreadsheet/, 'eine ODS-Tabelle'],
  [/^PK[^]{2,200}opendocument\.text/, 'ein ODT-Dokument'],
  [/^PK[^]*xl\/workbook/, 'eine XLSX-Tabelle'],
  [/^PK[^]*word\/document/, 'ein Word-Dokument (DOCX)'],
  [/^PK[^\p{L}\s]/u, 'ein ZIP-Archiv'],
  [/^\xd0\xcf/, 'eine ältere Office-Datei (XLS oder DOC)'],
  [/^SQLite format/, 'eine Einsatzdatei oder eine andere SQLite-Datenbank'],
  [/^age-encryption/, 'eine verschlüsselte Kopie'],
  [/^\s*<(!doctype html|html)/i, 'eine HTML-Seite'],
  [/^\s*<[?!a-z]/i, 'eine XML-Datei'],
  [/^(---\s|[\w-]+: .*\r?\n[\w-]+:)/, 'eine YAML-Datei'],
  [/^(?![\s/]*[[{]|\/[/*]|"\w+"\s*:)[^\n;,\t]*([;,\t]).*\r?\n[^\n]*\1/, 'eine CSV-Tabelle'],
];

/** Refuses what is plainly another format. Bytes that are no text are given as Latin-1. */
export function refuseOtherFormat(source: string): void {
  const [, format] = OTHER_FORMATS.find(([sign]) => sign.test(source)) ?? [];
  if (format) throw new Refusal(`Die Datei ist kein gültiges JSON, sondern ${format}.`);
}

export function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    refuseOtherFormat(source);
    throw new Refusal(`Die Datei ist kein gültiges JSON. ${jsonFault(source)}`);
  }
}
