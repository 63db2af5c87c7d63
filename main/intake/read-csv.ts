import { CsvError, parse, type Options } from 'csv-parse/sync';
import { Refusal } from '../../shared/base/refusal';
import type { Grid, GridRow } from '../../shared/office/lists/grid';
import { findHeader, ROWS_SEARCHED } from '../../shared/office/lists/header';
import type { Layout } from '../../shared/office/lists/layout';
import { TOO_FEW_CELLS } from '../../shared/office/lists/read-body';
import { MAX_ROWS, TOO_MANY_ROWS } from '../../shared/office/lists/reading';
import { decodeText } from './read-text';

/** What letters turn into where another code page, or UTF-8, is read as Windows-1252. */
const GARBLED =
  /[\u0080-\u009f]|[ÃÂ][\u00a0-\u00bfŸœ–„]|\p{L}[Ÿ§†…„”™]\p{Ll}|(?<=\p{Ll})Š|Ÿ|[^\p{ASCII}\s]{4}/u;

function decodeList(bytes: Uint8Array): string {
  let text;
  try {
    text = decodeText(bytes);
  } catch (error) {
    text = new TextDecoder('windows-1252').decode(bytes);
    if (GARBLED.test(text)) throw error;
  }
  if (text.includes('\0'))
    throw new Refusal('Das ist eine Binärdatei, keine Liste in XLSX, XLS, ODS oder CSV.');
  return text;
}

/** `="0004"`, as some programs write what must stay text. */
const KEPT_ZEROS = /^="([^"]*)"$/;
const LINE_FEED = 10;
const LONGEST_ROW = 200_000;
const UNSPLIT = 'Ein Anführungszeichen wird nicht geschlossen, oder die Zeile ist zu lang.';

/** Without quotes each line is a row, and no parser is needed. */
function splitUnquoted(text: string, delimiter: string, most: number): GridRow[] {
  const rows: GridRow[] = [];
  for (let start = 0, line = 1; start < text.length && rows.length < most; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const isTooLong = end - start > LONGEST_ROW;
    const cells = isTooLong
      ? []
      : text
          .slice(start, end)
          .split(delimiter)
          .map((cell) => cell.trim());
    if (isTooLong || cells.some(Boolean))
      rows.push({ line, cells, problem: isTooLong ? UNSPLIT : undefined });
    start = end;
  }
  return rows;
}

/** Splits into rows. One with a stray quote is parsed alone, so that it cannot swallow the following rows. */
function split(bytes: Buffer, delimiter: string, most: number): GridRow[] {
  if (!bytes.includes('"')) return splitUnquoted(bytes.toString(), delimiter, most);
  const options: Options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    max_record_size: LONGEST_ROW,
    trim: delimiter !== '\t',
  };
  const rows: GridRow[] = [];
  let offset = 0;
  let line = 1;
  const take = (cells: readonly string[], end: number, problem?: string): void => {
    if (problem ?? cells.some((cell) => cell.trim() !== ''))
      rows.push({
        line,
        cells: cells.map((cell) => cell.trim().replace(KEPT_ZEROS, '$1')),
        problem,
      });
    for (
      let at = bytes.indexOf(LINE_FEED, offset);
      at >= 0 && at < end;
      at = bytes.indexOf(LINE_FEED, at + 1)
    )
      line++;
    offset = end;
  };
  const enough = new Error('enough');
  while (offset < bytes.length && rows.length < most) {
    const start = offset;
    try {
      parse(bytes.subarray(start), {
        ...options,
        on_record(cells: string[], { bytes: read }) {
          take(cells, start + read);
          if (rows.length >= most) throw enough;
          return null;
        },
      });
      break;
    } catch (error) {
      if (error === enough) break;
      if (!(error instanceof CsvError)) throw error;
      const end = bytes.indexOf(LINE_FEED, offset) + 1 || bytes.length;
      try {
        take(parse(bytes.subarray(offset, end), { ...options, relax_quotes: true })[0] ?? [], end);
      } catch {
        take([], end, UNSPLIT);
      }
    }
  }
  return rows;
}

const DELIMITERS = [';', '\t', ',', '|'];

/** The delimiter under which most headings are understood; failing that, the one that is in most rows. */
function delimiterOf(bytes: Buffer, layout: Layout): string {
  const ranked = DELIMITERS.map((delimiter) => {
    const rows = split(bytes.subarray(0, 1_000_000), delimiter, ROWS_SEARCHED);
    const header = findHeader(layout, { name: '', rows });
    const { headings } = header;
    // Rows that were not split may name every category, and are no header for that.
    const score = headings.length === 1 && /[;\t|]/.test(headings.join()) ? 0 : header.score;
    const divided =
      score > 0 ? headings.length : rows.filter(({ cells }) => cells.length > 1).length;
    return { delimiter, score, divided };
  });
  return ranked.sort((a, b) => b.score - a.score || b.divided - a.divided)[0]?.delimiter ?? ';';
}

/** Columns lined up with spaces, as from an e-mail. An empty cell leaves no trace there. */
function splitAtSpaces(text: string, layout: Layout, most: number): GridRow[] | undefined {
  if (/[;\t|]/.test(text) || !text.includes('  ')) return undefined;
  const bytes = Buffer.from(text.replace(/ {2,}/g, '\t').replace(/^[ \t]|\t$/gm, ''));
  const top = split(bytes, '\t', ROWS_SEARCHED);
  const { line, score, headings } = findHeader(layout, { name: '', rows: top });
  if (score < 2 || headings.length < 2 || headings.join(' ').includes(',')) return undefined;
  return split(bytes, '\t', most).map((row) =>
    row.line > line && row.cells.length > 1 && row.cells.length < headings.length
      ? { ...row, problem: TOO_FEW_CELLS }
      : row,
  );
}

/** A quick check for too many rows before parsing. It holds only without quotes, where each line is a row. */
function hasMoreLines(text: string, most: number): boolean {
  if (text.includes('"')) return false;
  const filledLine = /[^\s;,|][^\n]*/g;
  let lines = 0;
  while (lines <= most && filledLine.test(text)) lines++;
  return lines > most;
}

/** A CSV file or pasted cells. */
export function readCsv(file: Uint8Array, layout: Layout): Grid {
  const text = decodeList(file)
    .replace(/\r\r?\n?/g, '\n')
    .replaceAll('\u001a', '');
  const [declaration = '', declared] = /^"?sep=(.)"?[;,\t]*(?=\n)/i.exec(text) ?? [];
  const bytes = Buffer.from(text.slice(declaration.length));
  const most = MAX_ROWS + ROWS_SEARCHED + 1;
  if (hasMoreLines(text, most)) throw new Refusal(TOO_MANY_ROWS);
  const rows =
    splitAtSpaces(text, layout, most) ?? split(bytes, declared ?? delimiterOf(bytes, layout), most);
  if (rows.length >= most) throw new Refusal(TOO_MANY_ROWS);
  return { name: '', rows };
}
