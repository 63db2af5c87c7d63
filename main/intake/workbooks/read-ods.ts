import { HOUR, MINUTE, SECOND } from '../../../shared/base/time/durations';
import { errorValue, EXCEL_EPOCH } from '../../../shared/office/lists/cells';
import { MAX_COLUMNS, type Cell, type Grid } from '../../../shared/office/lists/grid';
import type { Part } from './archive';
import { OdsStyles } from './ods-styles';
import { SheetBuilder, type Run } from './sheet-builder';
import { STRIKES_BY_RULE, UNCALCULATED } from './shown-values';
import { walkXml, type Attributes } from './walk-xml';

/** Comments, drawings and charts have text that is not the cell's. */
const NOT_CELLS = new Set(['annotation', 'frame', 'shapes', 'custom-shape', 'dde-links']);
const SPACES = new Set(['s', 'tab', 'line-break']);

const times = (attributes: Attributes, key: string): number =>
  Math.max(1, Math.floor(Number(attributes[`table:number-${key}`])) || 1);

const isHidden = ({ 'table:visibility': visibility = 'visible' }: Attributes): boolean =>
  visibility !== 'visible';

function dateOf(attributes: Attributes): Date {
  const [, hours, minutes, seconds] =
    /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attributes['office:time-value'] ?? '') ?? [];
  const time = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return new Date(attributes['office:date-value']?.slice(0, 10) ?? EXCEL_EPOCH + time);
}

function contentOf(attributes: Attributes, runs: Run[]): Cell | Run[] {
  const type = attributes['office:value-type'];
  const shown = runs.map(({ text }) => text).join('');
  if (attributes['calcext:value-type'] === 'error') return errorValue(shown);
  if (attributes['table:formula'] && !type && runs.length === 0) return UNCALCULATED;
  if (type === 'date' || type === 'time') {
    const date = dateOf(attributes);
    return Number.isNaN(date.getTime()) ? runs : date;
  }
  const number = Number(attributes['office:value']);
  // A number's format may add words, or zeros in front, or show nothing at all.
  const saysMore = /^0\d|^[A-Z]|\d\s*[A-DF-Z]/i.test(shown) || (runs.length > 0 && shown === '');
  if (type === 'float' && Number.isFinite(number) && !saysMore) return number;
  return runs.length > 0 ? runs : (attributes['office:string-value'] ?? '');
}

interface Placed {
  readonly column: number;
  readonly content: Cell | Run[];
  readonly struck: boolean;
}

/** One table of the file, element by element. */
class OdsTable {
  readonly sheet = new SheetBuilder();
  private readonly styles: OdsStyles;
  private readonly columnStyles: (string | undefined)[] = [];
  private line = 1;
  private column = 0;
  private row: Attributes = {};
  private placed: Placed[] = [];
  private cell: Attributes = {};
  private runs: Run[] = [];
  /** For the open paragraph and each open span in it, how its text is set. */
  private spans: Omit<Run, 'text'>[] = [];

  constructor(styles: OdsStyles) {
    this.styles = styles;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'table-column') this.addColumns(attributes);
    else if (name === 'table-row') this.row = attributes;
    else if (name === 'table-cell' || name === 'covered-table-cell') this.cell = attributes;
    else if (name === 'p' || name === 'span') {
      if (name === 'p') this.runs.push({ text: this.runs.length > 0 ? '\n' : '' });
      const style = attributes['text:style-name'];
      const outer = this.spans.at(-1);
      this.spans.push({
        struck: this.styles.isStruck(style) ?? outer?.struck,
        raised: this.styles.isRaised(style) ?? outer?.raised,
      });
    } else if (SPACES.has(name)) this.text(' ');
  }

  text(text: string): void {
    if (this.spans.length > 0) this.runs.push({ text, ...this.spans.at(-1) });
  }

  close(name: string): void {
    if (name === 'p' || name === 'span') this.spans.pop();
    else if (name === 'table-cell' || name === 'covered-table-cell') this.endCell();
    else if (name === 'table-row') this.endRow();
  }

  comment(text: string): void {
    this.sheet.comment(this.line, this.column, text);
  }

  private addColumns(attributes: Attributes): void {
    const first = this.columnStyles.length;
    const last = Math.min(MAX_COLUMNS, first + times(attributes, 'columns-repeated') - 1);
    if (isHidden(attributes)) this.sheet.hideColumns(first, last);
    while (this.columnStyles.length <= last)
      this.columnStyles.push(attributes['table:default-cell-style-name']);
  }

  private endCell(): void {
    const { cell, line, column: first } = this;
    const content = contentOf(
      cell,
      this.runs.filter(({ text }, at) => text || at === 0),
    );
    this.runs = [];
    this.column += times(cell, 'columns-repeated');
    const bottom = line + times(cell, 'rows-spanned') - 1;
    const right = first + times(cell, 'columns-spanned') - 1;
    if (bottom > line || right > first)
      this.sheet.merges.push({ top: line, bottom, left: first, right });
    if (content === '' || (Array.isArray(content) && content.every(({ text }) => !text.trim())))
      return;
    for (let column = first; column < this.column; column++) {
      const style =
        cell['table:style-name'] ??
        this.row['table:default-cell-style-name'] ??
        this.columnStyles[column];
      if (this.styles.mayBeStruck(style)) this.sheet.remarks.add(STRIKES_BY_RULE);
      this.placed.push({ column, content, struck: this.styles.isStruck(style) ?? false });
      if (column >= MAX_COLUMNS) break;
    }
  }

  private endRow(): void {
    const end = this.line + times(this.row, 'rows-repeated');
    for (let line = this.line; line < end && this.placed.length > 0; line++) {
      if (isHidden(this.row)) this.sheet.hiddenLines.add(line);
      for (const { column, content, struck } of this.placed)
        this.sheet.put(line, column, content, struck);
    }
    this.line = end;
    this.column = 0;
    this.placed = [];
  }
}

/** A flat file has its styles in the content. */
export function readOds(content: Part, namedStyles?: Part): Grid[] {
  const styles = new OdsStyles();
  walkXml(namedStyles, styles);
  const grids: Grid[] = [];
  let table: OdsTable | undefined;
  let properties: Attributes = {};
  let skipping = 0;
  let inComment = false;
  /** The paragraphs of the open comment, without its author and date. */
  let comment: string | undefined;
  walkXml(content, {
    open(name, attributes) {
      if (name === 'annotation') inComment = true;
      if (inComment && name === 'p') comment = `${comment ?? ''} `;
      if (skipping > 0 || NOT_CELLS.has(name)) skipping++;
      else if (name === 'table') {
        table = new OdsTable(styles);
        properties = attributes;
      } else (table ?? styles).open(name, attributes);
    },
    text(text) {
      if (comment !== undefined) comment += text;
      if (skipping === 0) table?.text(text);
    },
    close(name) {
      if (name === 'annotation') {
        table?.comment(comment ?? '');
        comment = undefined;
        inComment = false;
      }
      if (skipping > 0) skipping--;
      else if (name === 'table' && table) {
        const hidden = styles.isHidden(properties['table:style-name']);
        grids.push(table.sheet.finish(properties['table:name'] ?? 'Tabelle', hidden));
        table = undefined;
      } else (table ?? styles).close(name);
    },
  });
  return grids;
}
