import { inflateSync } from 'node:zlib';

const CHANNELS: Readonly<Partial<Record<number, number>>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Where each pass of an interlaced picture starts, and its steps: x, y, across, down. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/**
 * Whether a PNG has data for all its rows. pngjs pads missing rows, but the PDF library throws from
 * a callback where the error cannot be caught.
 */
function hasAllRows(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const width = file.readUInt32BE(16);
    const height = file.readUInt32BE(20);
    const bits = file.readUInt8(24) * (CHANNELS[file.readUInt8(25)] ?? NaN);
    const rows = (file.readUInt8(28) === 1 ? PASSES : [[0, 0, 1, 1] as const]).flatMap(
      ([x, y, across, down]) => {
        const pixels = Math.ceil((width - x) / across);
        const length = 1 + Math.ceil((pixels * bits) / 8);
        return pixels > 0
          ? Array.from({ length: Math.ceil((height - y) / down) }, () => length)
          : [];
      },
    );
    const chunks: Buffer[] = [];
    for (let at = 8; at + 8 <= file.length; at += 12 + file.readUInt32BE(at)) {
      if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
        chunks.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    }
    const size = rows.reduce((total, length) => total + length, 0);
    const data = inflateSync(Buffer.concat(chunks), { maxOutputLength: size });
    let start = 0;
    // Each row starts with the number of one of five filters.
    return (
      data.length === size && rows.every((length) => data.readUInt8((start += length) - length) < 5)
    );
  } catch {
    return false;
  }
}

/** A JPEG is embedded without decoding, so only a PNG needs checking. */
export const isPrintable = (image: Uint8Array): boolean => image[0] !== 0x89 || hasAllRows(image);
