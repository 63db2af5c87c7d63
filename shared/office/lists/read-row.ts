import { parseOrRefuse, Refusal } from '../../base/refusal';
import { joined, quoted } from '../../base/text/phrases';
import type { Plan } from '../../plans/plan';
import { faultOf, occupiedCount, plain, saysAllOccupied, textOf, type Reading } from './cells';
import type { SourceColumn } from './columns';
import { mergesByLine, type Cell, type Grid, type GridRow, type Merge } from './grid';
import { isBedField } from './headings';
import type { Draft, Layout, ListField, Values } from './layout';
import type { Remark } from './reading';

const leftOpen = (why: string): string =>
  `${why}${/[.?!]$/.test(why) ? '' : '.'} Die Angabe bleibt offen.`;

export interface ReadRow {
  readonly values: Values;
  readonly given: string[];
  readonly notes: Remark[];
  /** Cells for which the spreadsheet itself has no value. */
  readonly problems: Remark[];
}

interface Source {
  readonly field: ListField;
  readonly column: SourceColumn;
}

const covers = ({ left, right }: Merge, { index }: SourceColumn): boolean =>
  left <= index && index <= right;

/** A free figure that was typed by hand may not have kept up with the occupied one. */
function checkFree(
  free: number,
  { cells }: GridRow,
  columns: NonNullable<SourceColumn['checkedBy']>,
): void {
  if (free > 0 && saysAllOccupied(cells[columns.occupied.index] ?? ''))
    throw new Refusal(`${free} frei passt nicht dazu, dass alle belegt sind.`);
  const [total = NaN, occupied = NaN] = [columns.total, columns.occupied].map(({ index }) =>
    Number(textOf(cells[index] ?? '') || NaN),
  );
  if (free > Math.max(0, total - occupied))
    throw new Refusal(`${free} frei passt nicht dazu, dass ${occupied} von ${total} belegt sind.`);
}

/** Reads the rows of one sheet. An odd cell costs that cell, unless the entry cannot do without it. */
export class RowReader {
  private readonly layout: Layout;
  private readonly plan: Plan;
  private readonly sources: readonly Source[];
  private readonly merges: ReadonlyMap<number, readonly Merge[]>;
  private readonly rowsByLine: ReadonlyMap<number, GridRow>;

  constructor(layout: Layout, grid: Grid, columns: readonly SourceColumn[], plan: Plan) {
    this.layout = layout;
    this.plan = plan;
    this.sources = layout.fields.flatMap((field) => {
      const column = columns.find((candidate) => candidate.field === field.key);
      return column ? { field, column } : [];
    });
    this.merges = mergesByLine(grid);
    this.rowsByLine = new Map(this.merges.size > 0 ? grid.rows.map((row) => [row.line, row]) : []);
  }

  private mergeAt(line: number, column: SourceColumn | undefined): Merge | undefined {
    return column && this.merges.get(line)?.find((merge) => covers(merge, column));
  }

  private get nameColumn(): SourceColumn | undefined {
    return this.sources.find(({ field }) => field.required)?.column;
  }

  /** The row and column that hold what is shown at this place. */
  private origin(row: GridRow, column: SourceColumn): { row: GridRow | undefined; index: number } {
    const merge = this.mergeAt(row.line, column);
    return merge
      ? { row: this.rowsByLine.get(merge.top), index: merge.left }
      : { row, index: column.index };
  }

  /** What a field's cell says, struck through or not. */
  textAt(row: GridRow, key: string): string {
    const column = this.sources.find(({ field }) => field.key === key)?.column;
    if (!column) return '';
    const { row: source, index } = this.origin(row, column);
    return textOf(source?.cells[index] || (source?.struck?.get(index) ?? ''));
  }

  isStruck(row: GridRow): boolean {
    const { nameColumn } = this;
    if (!nameColumn) return false;
    const { row: source, index } = this.origin(row, nameColumn);
    return source?.cells[index] === '' && source.struck?.has(index) === true;
  }

  /** A title across the table, or a further line of the entry above with nothing of its own. */
  isNoEntry(row: GridRow): boolean {
    const merge = this.mergeAt(row.line, this.nameColumn);
    const hasMore = this.sources.some(
      ({ column }) => column !== this.nameColumn && (row.cells[column.index] ?? '') !== '',
    );
    if (!merge || hasMore) return false;
    return (
      merge.top < row.line ||
      this.sources.some(({ column }) => column !== this.nameColumn && covers(merge, column))
    );
  }

  /** Refuses a count that is merged with that of another column or another entry. */
  private cellAt(row: GridRow, { field, column }: Source, reading: Reading, whole: boolean): Cell {
    const { row: source, index } = this.origin(row, column);
    const struck = source?.struck?.get(index);
    const standing = source?.cells[index] ?? '';
    const cell = standing === '' && whole ? (struck ?? '') : standing;
    if (struck !== undefined && cell === '')
      throw new Refusal(`${quoted(textOf(struck))} ist durchgestrichen.`);
    if (struck !== undefined && standing !== '')
      reading.note(`Ein Teil ist durchgestrichen. Gelesen wird ${quoted(textOf(cell))}.`);
    const merge = this.mergeAt(row.line, column);
    if (!merge || cell === '') return cell;
    if (!field.counts) return index === column.index ? cell : '';
    const entry = this.mergeAt(row.line, this.nameColumn) ?? { top: row.line, bottom: row.line };
    const isShared =
      merge.top < entry.top ||
      merge.bottom > entry.bottom ||
      index !== column.index ||
      this.sources.some(
        (other) => other.field.counts && other.column !== column && covers(merge, other.column),
      );
    if (isShared) throw new Refusal(`${quoted(textOf(cell))} gilt für mehrere verbundene Zellen.`);
    return cell;
  }

  /** Undefined for an empty cell. */
  private valueAt(row: GridRow, source: Source, reading: Reading, whole: boolean): unknown {
    const { field, column } = source;
    const cell = this.cellAt(row, source, reading, whole);
    const fault = faultOf(cell);
    if (fault) throw new CellFault(fault);
    if (textOf(cell) === '') return undefined;
    const value = (field.read ?? plain)(cell, reading);
    if (column.checkedBy && typeof value === 'number') checkFree(value, row, column.checkedBy);
    if (!column.less || typeof value !== 'number') return value;
    const less = { field: { ...field, read: occupiedCount }, column: column.less };
    const occupied = this.valueAt(row, less, reading, whole);
    if (typeof occupied === 'number') return Math.max(0, value - occupied);
    reading.note(`Wie viele belegt sind, steht nicht da. Alle ${value} gelten als frei.`);
    return value;
  }

  /** Drops each optional value that the list's schema refuses, and says so. */
  private validated(draft: Draft, leaveOpen: (key: string, why: string) => void): Draft {
    const { layout, plan } = this;
    for (;;) {
      const whole: Draft = {};
      for (const { key, partOf } of layout.fields)
        if (!partOf && draft[key] !== undefined && draft[key] !== null) whole[key] = draft[key];
      Object.assign(whole, layout.guess?.(draft, plan));
      try {
        const schema = layout.rowSchema();
        return schema.safeParse(whole).data ?? parseOrRefuse(schema, whole);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const field = layout.fields.find(({ key }) => key === error.field);
        if (!field || field.required || draft[field.key] === undefined)
          throw new Refusal(joined([field?.title, error.message], ': '));
        draft[field.key] = undefined;
        leaveOpen(field.key, error.message);
      }
    }
  }

  /** With `whole`, what is struck through is read too. Throws if the row is no entry. */
  read(row: GridRow, whole: boolean): ReadRow {
    const { layout, plan } = this;
    const draft: Draft = {};
    const notes: Remark[] = [];
    const problems: Remark[] = [];
    const unreadable: string[] = [];
    const remark = (key: string, message: string): Remark => ({
      line: row.line,
      column: this.sources.find(({ field }) => field.key === key)?.column.letter,
      message: `${layout.fields.find((field) => field.key === key)?.title ?? key}: ${message}`,
    });
    const note = (key: string, message: string): void => void notes.push(remark(key, message));
    for (const source of this.sources) {
      const { key, title, required } = source.field;
      const reading = { heading: source.column.heading, note: (text: string) => note(key, text) };
      try {
        const value = this.valueAt(row, source, reading, whole);
        if (value !== undefined) draft[key] = value;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (required) throw new Refusal(`${title}: ${error.message}`);
        (error instanceof CellFault ? problems : notes).push(remark(key, leftOpen(error.message)));
        unreadable.push(key);
      }
    }
    layout.assemble?.(draft, { plan, note });
    const lacking = layout.fields.find(({ key, required }) => required && draft[key] === undefined);
    if (lacking) throw new Refusal(`${lacking.title}: Die Angabe fehlt.`);
    const values = this.validated(draft, (key, why) => note(key, leftOpen(why)));
    for (const key of unreadable) if (isBedField(key)) values[key] = null;
    const given = Object.keys(draft).filter((key) => draft[key] !== undefined);
    return { values, given, notes, problems };
  }
}

class CellFault extends Refusal {}
