/**
 * SheetJS reads no fonts from an XLS file, so what is struck through or raised is found here, in the
 * records of its Workbook stream ([MS-XLS]).
 */

const RECORD = {
  end: 0x0a,
  font: 0x31,
  continued: 0x3c,
  sheet: 0x85,
  numbers: 0xbd,
  style: 0xe0,
  strings: 0xfc,
  sharedString: 0xfd,
};
/** Formula, number, text, truth value, short number, formatted text. All begin with row, column and style. */
const CELL_RECORDS = new Set([0x06, 0x203, 0x204, 0x205, 0x27e, 0xd6, RECORD.sharedString]);

interface Font {
  readonly struck: boolean;
  readonly raised: boolean;
}

const ORDINARY: Font = { struck: false, raised: false };
const isSpecial = ({ struck, raised }: Font): boolean => struck || raised;

/** From this character on, a string has this font. */
export interface Change extends Font {
  readonly at: number;
}

export interface CellStrike {
  readonly struck: boolean;
  readonly changes: readonly Change[];
}

function* recordsFrom(stream: Buffer, start: number): Generator<{ type: number; data: Buffer }> {
  for (let at = start; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    if (type === RECORD.end) return;
    yield { type, data: stream.subarray(at + 4, at + 4 + stream.readUInt16LE(at + 2)) };
  }
}

/** The changes of font in each shared string. The table runs on over several records. */
function changesInStrings(records: readonly Buffer[], fontOf: (font: number) => Font): Change[][] {
  const table = Buffer.concat(records);
  let total = 0;
  const ends = records.map(({ length }) => (total += length)).reverse();
  const strings: Change[][] = [];
  for (let at = 8; at + 3 <= table.length;) {
    let characters = table.readUInt16LE(at);
    let flags = table.readUInt8(at + 2);
    at += 3;
    const runs = flags & 8 ? table.readUInt16LE((at += 2) - 2) : 0;
    const phonetic = flags & 4 ? table.readUInt32LE((at += 4) - 4) : 0;
    while (characters > 0) {
      while ((ends.at(-1) ?? Infinity) < at) ends.pop();
      // Where a record ends amid the characters, the next says anew how wide they are.
      if (ends.at(-1) === at) flags = table.readUInt8(at++);
      const width = flags & 1 ? 2 : 1;
      const room = (ends.findLast((end) => end >= at) ?? total) - at;
      const taken = Math.min(characters, Math.ceil(room / width));
      at += taken * width;
      characters -= taken;
    }
    strings.push(
      Array.from({ length: runs }, (_, run) => ({
        at: table.readUInt16LE(at + 4 * run),
        ...fontOf(table.readUInt16LE(at + 4 * run + 2)),
      })),
    );
    at += 4 * runs + phonetic;
  }
  return strings;
}

export const cellKey = (row: number, column: number): number => row * 256 + column;

/** For each sheet, the cells in which something is struck or raised, by `cellKey`. */
export function strikesIn(stream: Buffer): ReadonlyMap<number, CellStrike>[] {
  const fonts: Font[] = [];
  const styleFonts: number[] = [];
  const sheetStarts: number[] = [];
  const stringRecords: Buffer[] = [];
  let continues = 0;
  for (const { type, data } of recordsFrom(stream, 0)) {
    if (type !== RECORD.continued) continues = type;
    if (continues === RECORD.strings) stringRecords.push(data);
    if (type === RECORD.font)
      fonts.push({ struck: (data.readUInt8(2) & 8) !== 0, raised: Boolean(data[8]) });
    if (type === RECORD.style) styleFonts.push(data.readUInt16LE(0));
    if (type === RECORD.sheet) sheetStarts.push(data.readUInt32LE(0));
  }
  if (!fonts.some(isSpecial)) return [];
  // There is no font number 4.
  const fontOf = (font: number): Font => fonts[font > 4 ? font - 1 : font] ?? ORDINARY;
  const strings = changesInStrings(stringRecords, fontOf);
  return sheetStarts.map((start) => {
    const cells = new Map<number, CellStrike>();
    for (const { type, data } of recordsFrom(stream, start)) {
      if (type !== RECORD.numbers && !CELL_RECORDS.has(type)) continue;
      const count = type === RECORD.numbers ? (data.length - 6) / 6 : 1;
      const changes = (type === RECORD.sharedString && strings[data.readUInt32LE(6)]) || [];
      for (let index = 0; index < count; index++) {
        const { struck } = fontOf(styleFonts[data.readUInt16LE(4 + 6 * index)] ?? 0);
        const key = cellKey(data.readUInt16LE(0), data.readUInt16LE(2) + index);
        if (struck || changes.some(isSpecial)) cells.set(key, { struck, changes });
      }
    }
    return cells;
  });
}
