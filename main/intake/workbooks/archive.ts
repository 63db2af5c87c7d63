import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Refusal } from '../../../shared/base/refusal';
import { MAX_SHEET_ROWS, TOO_MANY_ROWS } from '../../../shared/office/lists/reading';

const MAX_UNPACKED = 500 * 1024 * 1024;
const TOO_LARGE = 'Die Arbeitsmappe ist entpackt größer als 500 MB.';
/** Bytes unpacked at a time. Even compressed a thousandfold, they yield only 16 MB. */
const STEP = 16 * 1024;

/** A file in pieces, so that a large one never has to be one string. */
export type Part = readonly Uint8Array[];
/** By path, in lower case. */
export type Archive = ReadonlyMap<string, Part>;

export function namesIn(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      declared += originalSize;
      return false;
    },
  });
  if (declared > MAX_UNPACKED) throw new Refusal(TOO_LARGE);
  return names;
}

/** Counted in the raw bytes, so that a list that is far too long is refused before it is parsed. */
function filledRowsIn(chunk: Uint8Array): number {
  const text = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
  const rows = text.split('</row>').slice(1);
  return rows.filter((row) => row.includes('</v>') || row.includes('</is>')).length;
}

/** Unpacks the XML files. An archive may lie about its sizes, so they are counted as they come. */
export function unpack(bytes: Uint8Array): Archive {
  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  let fault: Error | undefined;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    let rows = 0;
    parts.set(file.name.replaceAll('\\', '/').toLowerCase(), chunks);
    file.ondata = (error, chunk: Uint8Array | null) => {
      fault ??= error ?? undefined;
      if (!chunk) return;
      chunks.push(chunk);
      unpacked += chunk.length;
      rows += filledRowsIn(chunk);
      if (unpacked > MAX_UNPACKED) fault ??= new Refusal(TOO_LARGE);
      if (rows > MAX_SHEET_ROWS) fault ??= new Refusal(TOO_MANY_ROWS);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (fault) throw fault;
  }
  return parts;
}
