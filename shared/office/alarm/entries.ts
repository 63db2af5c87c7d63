import { cellsOf, withBareLabel, type Cell } from './cells';
import {
  labelKey,
  namesMeetingPoint,
  namesOtherParty,
  type Meaning,
  type Vocabulary,
} from './labels';

/**
 * Whose address an entry would belong to. `unsure` follows a line such as `Melder: …`, where layouts
 * go on with either address. `elsewhere` stands under a heading such as `Mitteiler`.
 */
export type Context = 'scene' | 'open' | 'unsure' | 'elsewhere';

export interface Entry {
  /** Empty for text that belongs to no label. */
  readonly label: string;
  readonly meaning: Meaning | undefined;
  readonly context: Context;
  /** Its value. A line keeps two spaces between its cells. */
  readonly lines: string[];
}

/** A column of the page, which is read downwards. */
interface Lane {
  readonly column: number;
  context?: Context;
  /** The entry that text without a label continues. */
  open?: Entry;
  /** In a list of vehicles, `Name` is a call sign. */
  listsVehicles?: boolean;
}

const RULE = /^[\s=*_#~+–—-]*[=*_#~+–—-]{3}\s*$/;
const HEADING = /^(?:[=*_#~+–—-]{2,}\s*|\[)(\p{L}[^:]{0,50}?):?(?:\s*[=*_#~+–—-]{2,}|\]|)$/u;
const LETTERHEAD = /^(?:\p{L}+ )?(?:\p{L}*leitstelle|I[LR]S|IRLS|KRLS)\b/iu;
const SIGNATURE =
  /^(?:--|(?:mit )?(?:freundliche|kameradschaftliche|viele|beste)n? Grü(?:ß|ss)en?,?)$/iu;
/** `Von` is a mail's sender too, and a `Melder` with such a number is a smoke detector. */
const STRETCH = /^(?:von|nach|bis|zwischen)$/i;
const DETECTOR = /^\d{1,4} ?[/-] ?\d{1,3}$/;
const WIDEST_RULE = 200;
const LEFT_MARGIN = 12;
const ALIGNED_WITHIN = 3;

const MOST_LINES: Readonly<Partial<Record<Meaning, number>>> = {
  location: 3,
  coordinates: 2,
  elsewhere: 4,
  vehicles: Infinity,
  message: Infinity,
};
/** These speak of the incident again, and so end what was said of another party. */
const OF_THE_INCIDENT: readonly (Meaning | undefined)[] = [
  'keyword',
  'catchword',
  'vehicles',
  'message',
];

/** Reads lines into entries. A heading between dashes holds until the next heading or rule. */
class Page {
  readonly entries: Entry[] = [];
  private readonly meaningOf: Vocabulary;
  private left: Lane = { column: 0 };
  private others: Lane[] = [];
  private section: Entry | undefined;
  /** Below a mail's greeting, an address is the sender's. */
  private signed = false;

  constructor(meaningOf: Vocabulary) {
    this.meaningOf = meaningOf;
  }

  private add(label: string, meaning: Meaning | undefined, context: Context, value = ''): Entry {
    const entry = { label, meaning, context, lines: value ? [value] : [] };
    this.entries.push(entry);
    return entry;
  }

  private beginSection(heading: string): void {
    const meaning = this.meaningOf(heading) ?? (namesOtherParty(heading) ? 'elsewhere' : undefined);
    const context = meaning === 'location' ? 'scene' : meaning === 'elsewhere' ? meaning : 'open';
    this.section = this.add(heading, meaning, context);
    this.left = {
      column: 0,
      context,
      open: meaning && this.section,
      listsVehicles: meaning === 'vehicles',
    };
    this.others = [];
  }

  /** A label that still lacks its value keeps waiting, as an underlined heading does. */
  private endParagraph(isRule: boolean): void {
    if (isRule && this.left.open?.lines.length !== 0) this.section = undefined;
    for (const lane of [this.left, ...this.others]) {
      if (lane.open?.lines.length === 0 || this.section) continue;
      lane.open = undefined;
      if (isRule || lane.context === 'unsure') lane.context = undefined;
      else if (lane.context === 'elsewhere') lane.context = 'unsure';
    }
  }

  private laneAt(column: number): Lane | undefined {
    if (column < LEFT_MARGIN) return this.left;
    return this.others.find((lane) => Math.abs(lane.column - column) <= ALIGNED_WITHIN);
  }

  private contextOf({ meaning }: Cell, isHeading: boolean, before: Context): Context {
    if (meaning === 'location') return this.section?.context === 'elsewhere' ? 'unsure' : 'scene';
    if (this.section?.context === 'elsewhere') return 'elsewhere';
    if (meaning === 'elsewhere')
      return isHeading || before === 'elsewhere' ? 'elsewhere' : 'unsure';
    return OF_THE_INCIDENT.includes(meaning) && before !== 'scene' ? 'open' : before;
  }

  private takeLabel(cell: Cell, lane: Lane, beside: Lane, isHeading: boolean): void {
    const { label = '', value } = cell;
    const { section } = this;
    const continuesMessage =
      lane.open?.meaning === 'message' &&
      (cell.meaning === undefined || (section?.meaning === 'message' && !isHeading));
    const isPersonal =
      (cell.meaning === 'elsewhere' && !namesMeetingPoint(label)) || cell.meaning === 'ignored';
    if (continuesMessage) {
      if (!isPersonal) lane.open?.lines.push(`${label}: ${value}`.trim());
      if (cell.meaning === undefined) this.add(label, undefined, 'open');
      return;
    }
    const meaning = lane.listsVehicles && labelKey(label) === 'name' ? 'vehicles' : cell.meaning;
    if (OF_THE_INCIDENT.includes(meaning)) this.signed = false;
    const before = this.signed ? 'unsure' : (lane.context ?? beside.context ?? 'open');
    const context = this.contextOf(cell, isHeading, before);
    if (lane === this.left || context !== before) lane.context = context;
    if (meaning === 'vehicles') lane.listsVehicles = true;
    else if (meaning === 'elsewhere' || meaning === 'location') lane.listsVehicles = false;
    lane.open = this.add(label, meaning, context, value);
  }

  private takeText({ value }: Cell, lane: Lane, onSameLine: boolean): void {
    const { open } = lane;
    const last = open?.lines.at(-1);
    if (open && onSameLine && last !== undefined)
      open.lines[open.lines.length - 1] = `${last}  ${value}`;
    else if (open && open.lines.length < ((open.meaning && MOST_LINES[open.meaning]) ?? 1))
      open.lines.push(value);
    else {
      if ((lane.context ?? 'open') === 'open' && LETTERHEAD.test(value)) lane.context = 'unsure';
      lane.open = this.add('', undefined, lane.context ?? 'open', value);
    }
  }

  /** Whether words without a colon are a label depends on the entry that is open above them. */
  private asMeant(cell: Cell, open: Entry | undefined, beginsLine: boolean): Cell {
    const { column, label = '', meaning, value } = cell;
    const followsStreet = open?.meaning === 'street' || open?.meaning === 'addition';
    if (followsStreet && STRETCH.test(label) && !value.includes('@'))
      return { ...cell, meaning: 'addition' };
    if (followsStreet && !meaning && labelKey(label) === 'nr')
      return { ...cell, meaning: 'houseNumber' };
    if (meaning === 'elsewhere' && labelKey(label) === 'melder' && DETECTOR.test(value))
      return { ...cell, meaning: 'ignored' };
    const namesBuilding = meaning === 'elsewhere' && value === '' && !namesOtherParty(label);
    if (namesBuilding && open?.meaning === 'object' && open.lines.length === 0)
      return { column, value: label };
    return beginsLine && open?.meaning !== 'message' ? withBareLabel(cell, this.meaningOf) : cell;
  }

  read(line: string): void {
    const heading = line.length < WIDEST_RULE ? HEADING.exec(line.trim())?.[1] : undefined;
    if (heading !== undefined && (this.meaningOf(heading) ?? /\P{L}$/u.test(line.trim())))
      this.beginSection(heading);
    else if (SIGNATURE.test(line.trim())) {
      this.endParagraph(true);
      this.signed = true;
    } else if (line.trim() === '') this.endParagraph(false);
    else if (line.length < WIDEST_RULE && RULE.test(line)) this.endParagraph(true);
    else this.takeCells(cellsOf(line, this.meaningOf));
  }

  private takeCells(cells: readonly Cell[]): void {
    let previous: Lane | undefined;
    for (const [index, given] of cells.entries()) {
      const aligned = given.attached ? previous : this.laneAt(given.column);
      const cell = this.asMeant(given, (aligned ?? this.left).open, index === 0);
      if (cell.label === undefined) {
        const above = this.others.findLast(({ column }) => column <= cell.column + ALIGNED_WITHIN);
        const lane = (aligned?.open && aligned) ?? previous ?? (above?.open && above) ?? this.left;
        this.takeText(cell, lane, lane === previous);
        previous = lane;
        continue;
      }
      const lane = aligned ?? { column: cell.column };
      if (!aligned) this.others = [...this.others, lane].sort((a, b) => a.column - b.column);
      const next = cells[index + 1];
      const isHeading = cell.value === '' && (next === undefined || next.label !== undefined);
      // A heading with nothing beside it is one for the whole width.
      if (isHeading && cells.length === 1 && lane === this.left && cell.meaning === 'location')
        this.others = [];
      this.takeLabel(cell, lane, previous ?? this.left, isHeading);
      previous = lane;
    }
  }

  /** A pager's field, which no other continues. */
  readField(field: string): void {
    if (this.left.open?.lines.length !== 0) this.left.open = undefined;
    this.read(field.trim().replace(/\s+/g, ' '));
  }
}

export function entriesOfLines(lines: readonly string[], meaningOf: Vocabulary): Entry[] {
  const indents = lines.filter((line) => line.trim() !== '').map((line) => line.search(/[^ ]/));
  const indent = Math.min(...indents);
  const page = new Page(meaningOf);
  for (const line of lines) page.read(line.slice(indent));
  return page.entries;
}

export function entriesOfFields(fields: readonly string[], meaningOf: Vocabulary): Entry[] {
  const page = new Page(meaningOf);
  for (const field of fields) page.readField(field);
  return page.entries;
}
