import { namesOtherParty, type Meaning, type Vocabulary } from './labels';

/** A label with what follows it, or text without a label. */
export interface Cell {
  /** In characters from the start of the line. */
  readonly column: number;
  readonly label?: string;
  readonly meaning?: Meaning;
  readonly value: string;
  /** It follows the cell before without a gap, and so is in the same column of the page. */
  readonly attached?: boolean;
}

const TAB_WIDTH = 40;
const LEADING_LABEL = /^(\p{L}[\p{L} ./()-]{0,39}(?:84\)?)?):(?!\/\/)/u;

/** Labels that no street or sentence begins with, so that they need neither a colon nor a gap. */
const UNMISTAKABLE: readonly (Meaning | undefined)[] = [
  'keyword',
  'catchword',
  'dispatchNumber',
  'time',
  'location',
  'coordinates',
  'vehicles',
];

function spacedOut(line: string): string {
  const expanded = line
    .split('\t')
    .reduce((left, right) =>
      `${left}  `.padEnd(Math.ceil((left.length + 2) / TAB_WIDTH) * TAB_WIDTH).concat(right),
    );
  // `Straße ....: ` keeps its width, so that the columns stay where they are.
  return expanded.replace(/(?<=[\p{L})])[ ._]+:/gu, (leader) => ':'.padEnd(leader.length));
}

/** The label of up to three words that ends `text`, if it is a known one. */
function trailingLabel(text: string, meaningOf: Vocabulary): string | undefined {
  const words = text.slice(-60).split(' ');
  return [3, 2, 1]
    .map((count) => words.slice(-count).join(' '))
    .find(
      (label) =>
        /^\p{L}/u.test(label) &&
        (meaningOf(label) !== undefined || (!label.includes(' ') && namesOtherParty(label))),
    );
}

/** Cuts `Straße: Deichweg Haus-Nr.: 5` before each label but the first. */
function atLabels(text: string, meaningOf: Vocabulary, beginsWithValue: boolean): string[] {
  const [, leading = ''] = LEADING_LABEL.exec(text) ?? [];
  const isLabel = !beginsWithValue || meaningOf(leading) !== undefined || namesOtherParty(leading);
  const parts: string[] = [];
  let start = 0;
  let searched = isLabel && leading ? leading.length + 1 : 0;
  for (const { index } of text.matchAll(/:/g)) {
    const label = index > searched && trailingLabel(text.slice(searched, index), meaningOf);
    if (!label) continue;
    parts.push(text.slice(start, index - label.length));
    start = index - label.length;
    searched = index + 1;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

function labelled(text: string, meaningOf: Vocabulary): Omit<Cell, 'column'> {
  const label = LEADING_LABEL.exec(text)?.[1] ?? /^([^:]{1,40}):/.exec(text)?.[1];
  if (label !== undefined && (meaningOf(label) ?? LEADING_LABEL.test(text))) {
    const meaning = meaningOf(label) ?? (namesOtherParty(label) ? 'elsewhere' : undefined);
    return { label, meaning, value: text.slice(label.length + 1).trim() };
  }
  const meaning = text.length > 1 ? meaningOf(text) : undefined;
  if (meaning) return { label: text, meaning, value: '' };
  if (/^\p{L}+$/u.test(text) && namesOtherParty(text))
    return { label: text, meaning: 'elsewhere', value: '' };
  return { value: text };
}

/** `Stichwort MANV 25`. */
export function withBareLabel(cell: Cell, meaningOf: Vocabulary): Cell {
  const [, label = '', value = ''] = /^(\S{6,}) (.+)/.exec(cell.value) ?? [];
  if (cell.label !== undefined || label === '') return cell;
  const meaning = meaningOf(label);
  if (UNMISTAKABLE.includes(meaning)) return { ...cell, label, meaning, value };
  return namesOtherParty(label) ? { ...cell, label, meaning: 'elsewhere', value } : cell;
}

/** A gap of two spaces or a tab parts the cells of a line. */
export function cellsOf(line: string, meaningOf: Vocabulary): Cell[] {
  const cells: Cell[] = [];
  let awaitsValue = false;
  for (const { 0: text, index: column } of spacedOut(line).matchAll(/\S+(?: \S+)*/g)) {
    // After `Objekt:`, a word such as `Krankenhaus` is the value, though it could be a label.
    if (awaitsValue && !text.includes(':')) cells.push({ column, value: text });
    else
      cells.push(
        ...atLabels(text, meaningOf, awaitsValue).map((part, index) => ({
          ...labelled(part, meaningOf),
          column,
          attached: index > 0,
        })),
      );
    awaitsValue = text.endsWith(':');
  }
  return cells;
}
