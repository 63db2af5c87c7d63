import { inflateRawSync } from 'node:zlib';
import { Unzip, unzipSync, type AsyncFlateStreamHandler, type UnzipDecoder } from 'fflate';
import { Refusal } from '../../../shared/base/refusal';
import { MAX_SHEET_ROWS, TOO_MANY_ROWS } from '../../../shared/office/lists/reading';
import { errorCode } from '../../diagnostics/file-errors';

const MAX_UNPACKED = 500 * 1024 * 1024;
const TOO_LARGE = 'Die Arbeitsmappe ist entpackt größer als 500 MB.';
/** Bytes of the archive read at a time. fflate recurses for each file that they hold. */
const STEP = 16 * 1024;
const PIECE = 1024 * 1024;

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

/** Hands a deflated file on as it is, since Node's zlib inflates it several times as fast. */
class StillDeflated implements UnzipDecoder {
  static readonly compression = 8;
  ondata: AsyncFlateStreamHandler = () => undefined;

  push(chunk: Uint8Array, final: boolean): void {
    this.ondata(null, Uint8Array.from(chunk), final);
  }
}

function inflated(packed: Buffer, room: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: Math.max(1, room), chunkSize: PIECE });
  } catch (error) {
    throw errorCode(error) === 'ERR_BUFFER_TOO_LARGE' ? new Refusal(TOO_LARGE) : error;
  }
}

function inPieces(whole: Buffer): Part {
  const pieces: Uint8Array[] = [];
  let rows = 0;
  for (let at = 0; at < whole.length; at += PIECE) {
    const piece = whole.subarray(at, at + PIECE);
    pieces.push(piece);
    rows += filledRowsIn(piece);
    if (rows > MAX_SHEET_ROWS) throw new Refusal(TOO_MANY_ROWS);
  }
  return pieces;
}

/** Unpacks the XML files. An archive may lie about its sizes, so each may only fill the room that is left. */
export function unpack(bytes: Uint8Array): Archive {
  const files: { name: string; compression: number; chunks: Uint8Array[] }[] = [];
  let fault: Error | undefined;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    files.push({ name: file.name, compression: file.compression, chunks });
    file.ondata = (error, chunk: Uint8Array | null) => {
      fault ??= error ?? undefined;
      if (chunk) chunks.push(chunk);
    };
    file.start();
  });
  archive.register(StillDeflated);
  for (let at = 0; at < bytes.length; at += STEP) {
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (fault) throw fault;
  }
  let room = MAX_UNPACKED;
  return new Map(
    files.map(({ name, compression, chunks }) => {
      const packed = Buffer.concat(chunks);
      const isDeflated = compression === StillDeflated.compression && packed.length > 0;
      const whole = isDeflated ? inflated(packed, room) : packed;
      room -= whole.length;
      return [name.replaceAll('\\', '/').toLowerCase(), inPieces(whole)];
    }),
  );
}
