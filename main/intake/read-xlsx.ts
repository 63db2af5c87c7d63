import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { Refusal } from '../../shared/base/refusal';
import type { Cell } from '../../shared/office/lists/cells';
import { ROWS_SEARCHED, type Grid } from '../../shared/office/lists/headings';
import { MAX_ROWS, TOO_MANY_ROWS } from '../../shared/office/lists/reading';

const MAX_UNPACKED = 500 * 1024 * 1024;
const TOO_LARGE = 'Die Arbeitsmappe ist entpackt größer als 500 MB.';
const UNREADABLE =
  'Die Datei ist keine lesbare XLSX-Arbeitsmappe. Bitte als XLSX oder CSV speichern.';
/** Bytes unpacked at a time. Even compressed a thousandfold, they yield only 16 MB. */
const STEP = 16 * 1024;

/** Guards against zip bombs: checks the sizes that the archive states, then those found by unpacking it. */
function requireWithinLimits(bytes: Uint8Array): void {
  let declared = 0;
  let unpacked = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (declared += originalSize) < 0 });
  if (declared > MAX_UNPACKED) throw new Refusal(TOO_LARGE);

  let fault: Error | undefined;
  const archive = new Unzip((file) => {
    let rows = 0;
    file.ondata = (error, chunk: Uint8Array | null) => {
      unpacked += chunk?.length ?? 0;
      const parts = chunk
        ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
            .toString('latin1')
            .split('</row>')
        : [];
      rows += parts.slice(1).filter((row) => row.includes('</v>') || row.includes('</is>')).length;
      if (unpacked > MAX_UNPACKED) fault ??= new Refusal(TOO_LARGE);
      if (rows > MAX_ROWS + 10 * ROWS_SEARCHED) fault ??= new Refusal(TOO_MANY_ROWS);
      fault ??= error ?? undefined;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (fault) throw fault;
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'boolean') return value ? 'WAHR' : 'FALSCH';
  if (typeof value === 'string' || typeof value === 'number') return value;
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : '';
}

export async function readXlsx(bytes: Uint8Array): Promise<Grid[]> {
  try {
    requireWithinLimits(bytes);
    const sheets = await readWorkbook(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((cells, index) => ({ line: index + 1, cells: cells.map(cellOf) }))
        .filter(({ cells }) => cells.some((cell) => cell !== '')),
    }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(UNREADABLE);
  }
}
