export const MAX_COLUMNS = 200;

/** A cell that has no value to give: an error, or a formula that was never calculated. */
export interface Fault {
  readonly shown: string;
  readonly fault: string;
}

/** Only a workbook has other cells than text. */
export type Cell = string | number | Date | Fault;

export const isFault = (cell: Cell): cell is Fault => typeof cell === 'object' && 'fault' in cell;

export interface GridRow {
  /** From 1, as the spreadsheet or an editor counts. */
  readonly line: number;
  /** Without what is struck through. */
  readonly cells: readonly Cell[];
  /** By column, the whole content of each cell in which something is struck through. */
  readonly struck?: ReadonlyMap<number, Cell>;
  readonly hidden?: boolean;
  /** Why it could not be split into cells. */
  readonly problem?: string;
}

/** Merged cells, from line to line and from column to column. The first holds the value. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows of a sheet that are not empty. Text has no name. */
export interface Grid {
  readonly name: string;
  readonly rows: readonly GridRow[];
  readonly hidden?: boolean;
  readonly hiddenColumns?: ReadonlySet<number>;
  readonly merges?: readonly Merge[];
  /** What the file holds and its reader cannot tell. */
  readonly remarks?: readonly string[];
  /** Fields that fill a new entry, and never replace what is stored. */
  readonly onlyIfNew?: readonly string[];
}

export const letterOf = (column: number): string =>
  (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : '') +
  String.fromCharCode(65 + (column % 26));

/** For each row that has merged cells, those that reach into it. */
export function mergesByLine({ rows, merges = [] }: Grid): ReadonlyMap<number, readonly Merge[]> {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  const byLine = new Map<number, Merge[]>();
  let open: Merge[] = [];
  for (const { line } of merges.length > 0 ? rows : []) {
    open = open.filter(({ bottom }) => bottom >= line);
    for (let next = waiting.at(-1); next && next.top <= line; next = waiting.at(-1)) {
      waiting.pop();
      if (next.bottom >= line && open.length < MAX_COLUMNS) open.push(next);
    }
    if (open.length > 0) byLine.set(line, open);
  }
  return byLine;
}
