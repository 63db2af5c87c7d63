import type { Cell } from '../../../shared/office/lists/grid';
import type { Part } from './archive';
import { numberFormat } from './shown-values';
import { isSet, walkXml, type Attributes } from './walk-xml';

export interface CellStyle {
  readonly struck: boolean;
  readonly show: (value: number) => Cell;
}

export interface Styles {
  readonly cells: readonly CellStyle[];
  /** For each style of conditional formatting, whether it strikes through. */
  readonly conditional: readonly boolean[];
}

/** Of the formats that a file names by number alone, those that change what a number means. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h:mm';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd.m.y' : '';
}

export const strikes = ({ val = '1' }: Attributes): boolean => isSet(val);

export function readStyles(part: Part | undefined, from1904: boolean): Styles {
  const formats = new Map<string, string>();
  const fonts: boolean[] = [];
  const conditional: boolean[] = [];
  const cells: CellStyle[] = [];
  let within = '';
  walkXml(part, {
    open(name, attributes) {
      const { numFmtId = '0', fontId = '0', formatCode = '' } = attributes;
      if (['numFmts', 'fonts', 'cellXfs', 'dxfs'].includes(name)) within = name;
      if (within === 'numFmts' && name === 'numFmt') formats.set(numFmtId, formatCode);
      if (within === 'fonts' && name === 'font') fonts.push(false);
      if (within === 'fonts' && name === 'strike') fonts[fonts.length - 1] = strikes(attributes);
      if (within === 'dxfs' && name === 'dxf') conditional.push(false);
      if (within === 'dxfs' && name === 'strike')
        conditional[conditional.length - 1] = strikes(attributes);
      if (within === 'cellXfs' && name === 'xf')
        cells.push({
          struck: fonts[Number(fontId)] ?? false,
          show: numberFormat(formats.get(numFmtId) ?? builtInFormat(Number(numFmtId)), from1904),
        });
    },
    close(name) {
      if (name === within) within = '';
    },
  });
  return { cells, conditional };
}
