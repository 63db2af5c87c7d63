import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeJson } from '../../../../main/intake/read-text';
import { parseJson } from '../../../../shared/base/text/json';
import { jsonFault } from '../../../../shared/base/text/json-fault';

test.each([
  ['{\n "a": 1,\n}', 'Zeile 3, Spalte 1: Vor der schließenden Klammer steht ein Komma zu viel.'],
  ['{"a": 1\n "b": 2}', 'Zeile 2, Spalte 2: Erwartet wird ein Komma'],
  ['{"a": NaN}', 'Zeile 1, Spalte 7: Erwartet wird ein Wert, dort steht „NaN“.'],
  ['{a: 1}', 'Erwartet wird ein Name in geraden Anführungszeichen'],
  ['{„a“: 1}', 'Texte stehen in geraden Anführungszeichen'],
  ['// Probe, neu\n{"a": 1, "b": 2}', 'Zeile 1, Spalte 1: Kommentare sind nicht erlaubt.'],
  ['{"a": "offen\n}', 'Zeile 1, Spalte 7: Der Text wird in dieser Zeile nicht geschlossen'],
  ['{"a": [1, 2', 'Sie endet zu früh'],
  ['{} {}', 'Erwartet wird das Ende der Datei'],
  [' ', 'Sie ist leer.'],
])('the fault in %j is told in German, with its place', (source, message) => {
  expect(() => parseJson(source)).toThrow(message);
});

test('no fault is found before the place where sound JSON goes wrong', () => {
  fc.assert(
    fc.property(fc.json(), (json) => {
      expect(jsonFault(`${json}\n?`)).toMatch(/^Zeile 2, Spalte 1: Erwartet wird das Ende/);
    }),
    { seed: 1 },
  );
});

test.each([
  ['%PDF-1.7\n%\xe2\xe3', 'ein PDF'],
  ['PK\x03\x04\x14\xff[Content_Types].xml\xfe xl/workbook.xml', 'eine XLSX-Tabelle'],
  ['PK\x03\x04\x85mimetypeapplication/vnd.oasis.opendocument.spreadsheet', 'eine ODS-Tabelle'],
  ['PK\x03\x04\xffplan.json', 'ein ZIP-Archiv'],
  ['\xd0\xcf\x11\xe0', 'eine ältere Office-Datei'],
  ['SQLite format 3\0', 'eine Einsatzdatei'],
  ['\xef\xbb\xbf<?xml version="1.0"?><plan/>', 'eine XML-Datei'],
  ['Krankenhaus;ROT\nKiel;2', 'eine CSV-Tabelle'],
  ['"Name","Ort"\r\n"UKSH","L\xfcbeck"', 'eine CSV-Tabelle'],
  ['format: elw-exercise/1\ntitle: Probe', 'eine YAML-Datei'],
])('a file that begins %j is named as %s', (start, format) => {
  expect(() => parseJson(decodeJson(Buffer.from(start, 'latin1')))).toThrow(`sondern ${format}`);
});
