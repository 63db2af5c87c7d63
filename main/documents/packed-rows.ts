import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import { inRowsOf, type Cell } from './blocks';

const ROWS_IN_A_PACK = 100;

const packSchema = z.custom<Cell[][]>(Array.isArray);

/** A function apart, so that its result keeps nothing alive but the packs. */
function unpacker(packs: readonly Buffer[]): (from: number, to: number) => Cell[][] {
  return (from, to) => {
    const first = Math.floor(from / ROWS_IN_A_PACK);
    const skipped = first * ROWS_IN_A_PACK;
    return packs
      .slice(first, Math.ceil(to / ROWS_IN_A_PACK))
      .flatMap((pack) => packSchema.parse(JSON.parse(inflateRawSync(pack).toString())))
      .slice(from - skipped, to - skipped);
  };
}

/** Words each item's row at once and keeps it compressed. The result gives fresh copies of some rows. */
export function packedRows<Item>(
  items: readonly Item[],
  rowOf: (item: Item) => Cell[],
): (from: number, to: number) => Cell[][] {
  // zlib's result lies in a buffer several times its size, and so is copied.
  const pack = (some: readonly Item[]): Buffer =>
    Buffer.from(deflateRawSync(JSON.stringify(some.map(rowOf)), { level: 1 }));
  return unpacker(inRowsOf(ROWS_IN_A_PACK, items).map(pack));
}
