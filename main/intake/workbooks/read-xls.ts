import { CFB, read, type CellObject, type WorkSheet } from '@e965/xlsx';
import { z } from 'zod';
import { Refusal } from '../../../shared/base/refusal';
import { errorValue } from '../../../shared/office/lists/cells';
import type { Cell, Grid } from '../../../shared/office/lists/grid';
import { SheetBuilder, type Run } from './sheet-builder';
import { numberFormat, truthValue } from './shown-values';
import { cellKey, strikesIn, type CellStrike } from './xls-strikes';

const ENCRYPTED = 'Das ist eine verschlüsselte Excel-Datei. Bitte ohne Kennwort speichern.';

const containerSchema = z.object({
  FileIndex: z.array(
    z.object({
      name: z.string(),
      content: z.union([z.instanceof(Uint8Array), z.array(z.number())]).optional(),
    }),
  ),
});
const readerSchema = z.object({
  parse: z.function({ input: [z.unknown()], output: containerSchema }),
});

/** The workbook within the container that old Office files share. */
function workbookStream(bytes: Buffer): Buffer {
  const streams = readerSchema.parse(CFB).parse(bytes).FileIndex;
  const named = (pattern: RegExp): (typeof streams)[number] | undefined =>
    streams.find(({ name }) => pattern.test(name));
  if (named(/^EncryptedPackage$/)) throw new Refusal(ENCRYPTED);
  const content = named(/^(work)?book$/i)?.content;
  if (content) return Buffer.from(content);
  const found = named(/^WordDocument$/) ? 'ein Word-Dokument' : 'eine Office-Datei ohne Tabelle';
  throw new Refusal(`Das ist ${found}, keine Liste. Bitte die Zellen kopieren und einfügen.`);
}

function contentOf({ t, v, w, z: code }: CellObject, from1904: boolean): Cell {
  if (t === 'e') return errorValue(w ?? '#WERT!');
  if (typeof v === 'number') return numberFormat(String(code ?? ''), from1904)(v);
  return typeof v === 'boolean' ? truthValue(v) : (v ?? '');
}

function inRuns(text: string, { changes }: CellStrike): Run[] {
  return [
    { text: text.slice(0, changes[0]?.at) },
    ...changes.map(({ at, ...font }, index) => ({
      text: text.slice(at, changes[index + 1]?.at),
      ...font,
    })),
  ];
}

function sheetOf(
  source: WorkSheet,
  strikes: ReadonlyMap<number, CellStrike> | undefined,
  from1904: boolean,
): SheetBuilder {
  const sheet = new SheetBuilder();
  // These arrays have holes, which forEach passes over.
  source['!rows']?.forEach(({ hidden }, row) => hidden && sheet.hiddenLines.add(row + 1));
  source['!cols']?.forEach(({ hidden, width }, column) => {
    if (hidden || width === 0) sheet.hideColumns(column, column);
  });
  for (const { s, e } of source['!merges'] ?? [])
    sheet.merges.push({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c });
  source['!data']?.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const content = contentOf(cell, from1904);
      if (cell.c) sheet.comment(row + 1, column, cell.c.map(({ t }) => t).join(' '));
      const strike = strikes?.get(cellKey(row, column));
      const runs = strike && typeof content === 'string' && inRuns(content, strike);
      sheet.put(row + 1, column, runs || content, strike?.struck ?? false);
    }),
  );
  return sheet;
}

export function readXls(file: Uint8Array): Grid[] {
  const bytes = Buffer.from(file);
  const stream = workbookStream(bytes);
  try {
    const options = { dense: true, cellStyles: true, cellNF: true, cellFormula: false };
    const { SheetNames, Sheets, Workbook } = read(bytes, options);
    const strikes = strikesIn(stream);
    const from1904 = Workbook?.WBProps?.date1904 ?? false;
    return SheetNames.flatMap((name, index) => {
      const source = Sheets[name];
      if (!source || source['!type'] === 'chart') return [];
      const hidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
      return sheetOf(source, strikes[index], from1904).finish(name, hidden);
    });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Refusal(ENCRYPTED) : error;
  }
}
