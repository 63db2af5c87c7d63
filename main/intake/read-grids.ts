import { Refusal } from '../../shared/base/refusal';
import { DOCUMENT_SIGNS } from '../../shared/base/text/file-signs';
import type { Grid } from '../../shared/office/lists/grid';
import type { Layout } from '../../shared/office/lists/layout';
import { LAYOUTS } from '../../shared/office/lists/layouts';
import { readCsv } from './read-csv';
import type { Part } from './workbooks/archive';

const notAList = (found: string): Refusal =>
  new Refusal(
    `Das ist ${found}. Gelesen werden XLSX, XLS, ODS, CSV, eingefügte Zellen und der Export des Bundes-Klinik-Atlas.`,
  );

/** By how a file begins, in Latin-1. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  ...DOCUMENT_SIGNS,
  [/^SQLite format/, 'eine Datenbank oder eine Einsatzdatei'],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*\{)/, 'eine JSON-Datei'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|table|head|meta|body)\b/i, 'eine HTML-Seite'],
];
const XML = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(\?xml|Standorte)/;

/** By a file in the archive. */
const OTHER_ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/^word\//, 'ein Word-Dokument'],
  [/^ppt\//, 'eine Präsentation'],
  [/^xl\/workbook\.bin$/, 'eine binäre Excel-Arbeitsmappe (XLSB)'],
  [/\.iwa$/, 'eine Datei von Numbers oder Pages'],
];

const startOf = (bytes: Uint8Array = new Uint8Array(), length = 2000): string =>
  Buffer.from(bytes.subarray(0, length)).toString('latin1');

const opensAtlas = (part: Part): boolean =>
  /<(\w+:)?Standorte\b/.test(
    part
      .slice(0, 3)
      .map((chunk) => startOf(chunk))
      .join('')
      .replaceAll('\0', ''),
  );

/** Whatever goes wrong in a parser is said in German, with the format that was found. */
async function readingAs(format: string, read: () => Promise<Grid[]>): Promise<Grid[]> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      `Die Datei ist keine lesbare ${format}. Sie ist beschädigt oder unvollständig: Bitte neu speichern oder herunterladen.`,
    );
  }
}

function readAtlas(part: Part, layout: Layout): Promise<Grid[]> {
  if (layout !== LAYOUTS.hospitals)
    throw new Refusal('Das ist der Bundes-Klinik-Atlas. Bitte unter Krankenhäuser einlesen.');
  return readingAs('Ausgabe des Bundes-Klinik-Atlas', async () => [
    (await import('./workbooks/read-atlas')).readAtlas(part),
  ]);
}

function readOds(content: Part, styles?: Part): Promise<Grid[]> {
  return readingAs('ODS-Tabelle', async () =>
    (await import('./workbooks/read-ods')).readOds(content, styles),
  );
}

async function readArchive(bytes: Uint8Array, layout: Layout): Promise<Grid[]> {
  const { namesIn, unpack } = await import('./workbooks/archive');
  const names = namesIn(bytes);
  const [, other] = OTHER_ARCHIVES.find(([sign]) => names.some((name) => sign.test(name))) ?? [];
  if (other) throw notAList(other);
  const archive = unpack(bytes);
  if (archive.has('[content_types].xml') || archive.has('xl/workbook.xml'))
    return (await import('./workbooks/read-xlsx')).readXlsx(archive);
  const manifest = Buffer.concat(archive.get('meta-inf/manifest.xml') ?? []).toString('latin1');
  if (manifest.includes('encryption-data'))
    throw new Refusal('Das ist eine verschlüsselte ODS-Tabelle. Bitte ohne Kennwort speichern.');
  if (startOf(bytes, 100).includes('opendocument.text')) throw notAList('ein Textdokument (ODT)');
  const content = archive.get('content.xml');
  if (content) return readOds(content, archive.get('styles.xml'));
  const atlas = [...archive.values()].find(opensAtlas);
  if (atlas) return readAtlas(atlas, layout);
  throw notAList('ein ZIP-Archiv, das erst entpackt werden muss');
}

function formatOfArchive(start: string): string {
  if (start.includes('opendocument')) return 'ODS-Tabelle';
  return start.includes('TVERZ') ? 'Ausgabe des Bundes-Klinik-Atlas' : 'XLSX-Arbeitsmappe';
}

/** The content decides how a file is read, whatever it is called. A parser loads only when needed. */
export async function readGrids(bytes: Uint8Array, layout: Layout): Promise<Grid[]> {
  const start = startOf(bytes);
  if (start.startsWith('PK\x03\x04'))
    return readingAs(formatOfArchive(start), () => readArchive(bytes, layout));
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    return readingAs('XLS-Arbeitsmappe', async () =>
      (await import('./workbooks/read-xls')).readXls(bytes),
    );
  const [, other] = OTHER_FORMATS.find(([sign]) => sign.test(start)) ?? [];
  if (other) throw notAList(other);
  if (!XML.test(start.replaceAll('\0', ''))) return [readCsv(bytes, layout)];
  if (opensAtlas([bytes])) return readAtlas([bytes], layout);
  if (start.includes('<office:document')) return readOds([bytes]);
  throw notAList(
    start.includes('office:spreadsheet') ? 'eine XML-Tabelle von Excel 2003' : 'eine XML-Datei',
  );
}
