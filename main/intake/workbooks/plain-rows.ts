import type { Attributes, Shortcut, Walker } from './walk-xml';

// Nearly all rows of a large sheet are of one plain form, which patterns read much faster than
// the parser. Anything else, such as a formula, an entity or a line break, is left to the parser.

const ROW = /<row((?: [\w:]+="[\w:. -]*")*)>/y;
const ATTRIBUTE = / ([\w:]+)="([^"]*)"/g;
const CELL = /<c r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|><v>([\w.+-]+)<\/v><\/c>)/y;
const END = '</row>';
const NO_ATTRIBUTES: Attributes = {};

function attributesIn(text: string): Attributes {
  const attributes: Record<string, string | undefined> = {};
  for (const [, name = '', value] of text.matchAll(ATTRIBUTE)) attributes[name] = value;
  return attributes;
}

function matchAt(pattern: RegExp, xml: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(xml);
}

function readRow(xml: string, start: number, { open, text, close }: Walker): number {
  const row = matchAt(ROW, xml, start);
  if (!row) return start;
  const cells: RegExpExecArray[] = [];
  let end = ROW.lastIndex;
  for (let cell = matchAt(CELL, xml, end); cell; cell = matchAt(CELL, xml, end)) {
    cells.push(cell);
    end = CELL.lastIndex;
  }
  if (!xml.startsWith(END, end)) return start;
  open('row', attributesIn(row[1] ?? ''));
  for (const cell of cells) {
    open('c', { r: cell[1], s: cell[2], t: cell[3] });
    if (cell[4] !== undefined) {
      open('v', NO_ATTRIBUTES);
      text?.(cell[4]);
      close?.('v');
    }
    close?.('c');
  }
  close?.('row');
  return end + END.length;
}

export const PLAIN_ROWS: Shortcut = { after: END, read: readRow };
