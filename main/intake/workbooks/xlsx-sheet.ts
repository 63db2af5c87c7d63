import { errorValue } from '../../../shared/office/lists/cells';
import type { Cell } from '../../../shared/office/lists/grid';
import type { Part } from './archive';
import { PLAIN_ROWS } from './plain-rows';
import { SheetBuilder, type Run } from './sheet-builder';
import { STRIKES_BY_RULE, truthValue, UNCALCULATED } from './shown-values';
import { isSet, walkXml, type Attributes, type Walker } from './walk-xml';
import type { CellStyle, Styles } from './xlsx-styles';
import { RichText, unescaped } from './xlsx-text';

export interface Workbook {
  readonly strings: readonly (string | Run[])[];
  readonly styles: Styles;
  /** Written by a program that leaves calculating to whoever opens the file. */
  readonly uncalculated: boolean;
}

/** Of a reference such as `AB12`, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
const lineOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

const isHidden = ({ hidden, ht, width }: Attributes): boolean =>
  isSet(hidden) || Number(ht ?? width) === 0;

interface Stored {
  readonly type: string;
  readonly style: CellStyle | undefined;
  value: string | undefined;
  formula: boolean;
}

function contentOf({ type, style, value, formula }: Stored, workbook: Workbook): Cell | Run[] {
  if (type === 'str' && value !== undefined) return unescaped(value);
  // Such programs store either nothing for a formula, or a 0.
  if (formula && (!value || (workbook.uncalculated && value === '0'))) return UNCALCULATED;
  if (!value) return '';
  if (type === 's') return workbook.strings[Number(value)] ?? errorValue('#BEZUG!');
  if (type === 'b') return truthValue(isSet(value));
  if (type === 'e') return errorValue(value);
  if (type === 'd') {
    const date = new Date(`${value.slice(0, 10)}T00:00Z`);
    return Number.isNaN(date.getTime()) ? value : date;
  }
  const number = Number(value);
  return Number.isFinite(number) ? (style?.show(number) ?? number) : value;
}

export function readSheet(part: Part, workbook: Workbook): SheetBuilder {
  const sheet = new SheetBuilder();
  const inline = new RichText();
  let line = 0;
  let column = -1;
  let cell: Stored | undefined;
  let inValue = false;

  function openOutsideCell(name: string, attributes: Attributes): void {
    const { r, ref = '', min, max, dxfId } = attributes;
    if (name === 'row') {
      line = Number(r) || line + 1;
      column = -1;
      if (isHidden(attributes)) sheet.hiddenLines.add(line);
    } else if (name === 'col' && isHidden(attributes)) {
      sheet.hideColumns(Number(min) - 1, Number(max) - 1);
    } else if (name === 'mergeCell') {
      const [first = '', last = first] = ref.split(':');
      sheet.merges.push({
        top: lineOf(first),
        bottom: lineOf(last),
        left: columnOf(first),
        right: columnOf(last),
      });
    } else if (name === 'cfRule' && workbook.styles.conditional[Number(dxfId)]) {
      sheet.remarks.add(STRIKES_BY_RULE);
    }
  }

  const walker: Walker = {
    open(name, attributes) {
      if (name === 'c') {
        const { r, t: type = 'n', s } = attributes;
        column = r ? columnOf(r) : column + 1;
        const style = workbook.styles.cells[Number(s ?? 0)];
        cell = { type, style, value: undefined, formula: false };
      } else if (!cell) openOutsideCell(name, attributes);
      else if (name === 'v') {
        inValue = true;
        cell.value = '';
      } else if (name === 'f') cell.formula = true;
      else inline.open(name, attributes);
    },
    text(text) {
      if (cell && inValue) cell.value = `${cell.value ?? ''}${text}`;
      else inline.text(text);
    },
    close(name) {
      inValue = false;
      inline.close(name);
      if (name !== 'c' || !cell) return;
      const content = cell.type === 'inlineStr' ? inline.take() : contentOf(cell, workbook);
      sheet.put(line, column, content, cell.style?.struck ?? false);
      cell = undefined;
    },
  };
  walkXml(part, walker, PLAIN_ROWS);
  return sheet;
}

export function readComments(part: Part | undefined, sheet: SheetBuilder): void {
  let reference = '';
  let words = '';
  walkXml(part, {
    open(name, { ref = '' }) {
      if (name !== 'comment') return;
      reference = ref;
      words = '';
    },
    text(text) {
      words += text;
    },
    close(name) {
      if (name === 'comment') sheet.comment(lineOf(reference), columnOf(reference), words);
    },
  });
}
