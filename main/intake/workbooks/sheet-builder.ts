import { Refusal } from '../../../shared/base/refusal';
import { quoted, shortened } from '../../../shared/base/text/phrases';
import {
  letterOf,
  MAX_COLUMNS,
  mergesByLine,
  type Cell,
  type Grid,
  type Merge,
} from '../../../shared/office/lists/grid';
import { MAX_SHEET_ROWS, TOO_MANY_ROWS } from '../../../shared/office/lists/reading';

/** A stretch of a cell's text. It is struck as its cell is, unless it says otherwise. */
export interface Run {
  text: string;
  struck?: boolean;
  /** Above or below the line, as a footnote's mark is. */
  raised?: boolean;
}

interface Row {
  readonly line: number;
  readonly cells: Cell[];
  struck?: Map<number, Cell>;
  hidden?: boolean;
}

const MOST_COMMENTS = 20;
const TOO_WIDE = `Nur die ersten ${MAX_COLUMNS} Spalten werden gelesen. Rechts davon steht noch etwas.`;

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** So that 2 with footnote 1 is not 21. */
function withRaisedDigits(runs: Run[]): Run[] {
  if (runs.every(({ text, raised }) => raised === true || text.trim() === '')) return runs;
  const raise = (digit: string): string => RAISED_DIGITS.charAt(Number(digit));
  return runs.map((run) => (run.raised ? { ...run, text: run.text.replace(/\d/g, raise) } : run));
}

/** Collects a sheet as its user sees it, whatever the file's format. */
export class SheetBuilder {
  readonly hiddenLines = new Set<number>();
  readonly merges: Merge[] = [];
  readonly remarks = new Set<string>();
  private readonly hiddenColumns = new Set<number>();
  private readonly rows = new Map<number, Row>();
  private comments = 0;

  hideColumns(first: number, last: number): void {
    for (let column = Math.max(0, first); column <= Math.min(last, MAX_COLUMNS); column++)
      this.hiddenColumns.add(column);
  }

  /** A comment may take back what its cell says, as in "ab 14 Uhr gesperrt". */
  comment(line: number, column: number, text: string): void {
    const words = shortened(text.replace(/\s+/g, ' ').trim(), 200);
    if (words === '') return;
    this.remarks.add(
      ++this.comments > MOST_COMMENTS
        ? 'Weitere Zellen haben Kommentare.'
        : `Der Kommentar an ${letterOf(column)}${line} wird nicht übernommen: ${quoted(words)}`,
    );
  }

  put(line: number, column: number, content: Cell | Run[], struck: boolean): void {
    if (!Array.isArray(content)) {
      this.place(line, column, content, struck ? '' : content);
      return;
    }
    const runs = withRaisedDigits(content);
    const whole = runs.map(({ text }) => text).join('');
    const standing = runs.map((run) => ((run.struck ?? struck) ? ' ' : run.text)).join('');
    this.place(line, column, whole, standing.trim() === whole.trim() ? whole : standing.trim());
  }

  private place(line: number, column: number, whole: Cell, standing: Cell): void {
    if (typeof whole === 'string' && whole.trim() === '') return;
    if (column >= MAX_COLUMNS) return void this.remarks.add(TOO_WIDE);
    let row = this.rows.get(line);
    if (!row) {
      if (this.rows.size > MAX_SHEET_ROWS) throw new Refusal(TOO_MANY_ROWS);
      row = { line, cells: [] };
      this.rows.set(line, row);
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = standing;
    if (standing !== whole) (row.struck ??= new Map()).set(column, whole);
  }

  /** A merged cell may cover values from before it was merged. Nobody sees them. */
  private clearCovered(grid: Grid): void {
    for (const [line, merges] of mergesByLine(grid)) {
      const { cells = [], struck } = this.rows.get(line) ?? {};
      for (const { top, left, right } of merges) {
        const first = line === top ? left + 1 : left;
        for (let column = first; column <= right && column < cells.length; column++) {
          cells[column] = '';
          struck?.delete(column);
        }
      }
    }
  }

  finish(name: string, hidden: boolean): Grid {
    const rows = [...this.rows.values()].sort((a, b) => a.line - b.line);
    for (const row of rows) if (this.hiddenLines.has(row.line)) row.hidden = true;
    const { hiddenColumns, merges } = this;
    const grid = { name, hidden, rows, hiddenColumns, merges, remarks: [...this.remarks] };
    this.clearCovered(grid);
    const isFilled = ({ cells, struck }: Row): boolean =>
      Boolean(struck?.size) || cells.some((cell) => cell !== '');
    return { ...grid, rows: rows.filter(isFilled) };
  }
}
