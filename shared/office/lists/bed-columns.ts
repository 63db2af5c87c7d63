import { joined, quoted } from '../../base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS, type BedCategory } from '../../base/triage/categories';
import { readBedHeading, senseOf, senseOfLabel, senseOfTitle, type Sense } from './bed-headings';
import { textOf } from './cells';
import { nameOf, withContent, type SourceColumn } from './columns';
import type { GridRow } from './grid';
import { isBedField } from './headings';
import type { Remark } from './reading';

const NO_CAPACITY: readonly Sense[] = ['occupied', 'planned'];

const saying = (columns: readonly SourceColumn[], ...senses: Sense[]): readonly SourceColumn[] =>
  columns.filter(({ beds }) => beds && senses.includes(beds.sense));

const occupiedAmong = (columns: readonly SourceColumn[]): readonly SourceColumn[] =>
  saying(columns, 'occupied').filter(({ sample }) => sample);

/** A category of which only the occupied beds are told. Its group may reach over its neighbours too. */
function onlyOccupied(all: readonly SourceColumn[]): SourceColumn | undefined {
  const named = Map.groupBy(all, ({ beds }) => beds?.categories.join());
  return occupiedAmong(all).find(({ beds }) => named.get(beds?.categories.join())?.length === 1);
}

/** The columns between which to choose. A single one is taken, unless there is a doubt about it. */
function candidatesAmong(
  columns: readonly SourceColumn[],
  title: Sense,
  next: SourceColumn | undefined,
): { candidates: readonly SourceColumn[]; doubt?: string } {
  const alike = Map.groupBy(
    saying(columns, 'plain', 'free', 'total', 'unclear'),
    ({ heading }) => heading,
  );
  const usable = [...alike.values()].flatMap(withContent);
  const free = saying(usable, 'free');
  const occupied = occupiedAmong(columns);
  // A heading that says nothing may belong to a group whose name stands a column further on.
  const hasPlain = saying(usable, 'plain').length > 0;
  if (free.length > 0 && !hasPlain) return { candidates: free };
  const [only, second] = usable;
  if (!only || second) return { candidates: usable };
  if (only.beds?.sense === 'unclear') return { candidates: usable, doubt: 'ist nicht eindeutig' };
  if (occupied.length > (hasPlain ? 0 : 1))
    return { candidates: usable, doubt: `steht neben ${joined(occupied.map(nameOf))}` };
  if (hasPlain && next) return { candidates: usable, doubt: `steht neben ${nameOf(next)}` };
  if (hasPlain && title === 'unclear')
    return { candidates: usable, doubt: 'steht unter einem Titel, der von Belegung spricht' };
  return { candidates: usable };
}

function settle(category: BedCategory, all: readonly SourceColumn[], title: Sense): string[] {
  const label = COUNT_LABELS[category];
  const columns = all.filter(({ beds }) => beds?.categories.join() === category);
  if (!all.some(({ field }) => field === category)) {
    const open = columns.filter(({ decided }) => !decided);
    const { candidates, doubt } = candidatesAmong(open, title, onlyOccupied(all));
    for (const column of candidates)
      Object.assign(column, doubt ? { unsettled: true } : { field: category });
    if (doubt)
      return candidates.map(
        (column) => `${nameOf(column)} ${doubt}. Nennt die Spalte die Plätze für ${label}?`,
      );
  }
  return all.flatMap((column) => {
    if (column.field !== category) return [];
    const [occupied, second] = occupiedAmong(columns);
    if (column.beds?.sense === 'total' && occupied && !occupied.decided && !second) {
      column.less = occupied;
      occupied.subtracted = true;
    }
    const [total, secondTotal] = saying(columns, 'total');
    if (column.beds?.sense === 'free' && total && occupied && !second && !secondTotal)
      column.checkedBy = { total, occupied };
    if (!NO_CAPACITY.includes(senseOf(column.heading))) return [];
    column.unsettled = true;
    return `${quoted(column.heading)} ist keine MANV-Kapazität. Welche Spalte nennt ${label}?`;
  });
}

/** A column for several categories is never shared out. It is no question if each has its own. */
function questionsAboutShared(columns: readonly SourceColumn[]): string[] {
  return saying(columns, 'plain', 'free', 'total', 'unclear').flatMap((column) => {
    const { categories = [] } = column.beds ?? {};
    const missing = BED_CATEGORIES.filter(
      (category) =>
        categories.includes(category) && !columns.some(({ field }) => field === category),
    );
    if (categories.length < 2 || column.decided || missing.length === 0) return [];
    column.unsettled = true;
    return `${nameOf(column)} nennt mehrere Kategorien. Für welche sollen ihre Plätze zählen?`;
  });
}

/** `Beatmungsplätze | davon belegt`. `fields` are those that count one kind of special place. */
export function settleSpecialColumns(
  columns: readonly SourceColumn[],
  fields: readonly string[],
): void {
  for (const column of columns) {
    const next = columns[column.index + 1];
    if (!fields.includes(column.field) || /frei|verf/i.test(column.heading)) continue;
    if (!next?.sample || next.field || next.beds || next.hidden || next.decided) continue;
    const sense = senseOfLabel(next.heading.replace(column.heading, ''));
    if (sense === 'occupied') {
      column.less = next;
      next.subtracted = true;
    } else if (sense === 'free' && !column.decided) {
      next.field = column.field;
      column.field = '';
    }
  }
}

export interface BedColumns {
  readonly questions: readonly string[];
  readonly notes: readonly Remark[];
  readonly free: BedCategory[];
}

/** Gives each category its column. `line` is that of the headings. */
export function settleBedColumns(
  columns: readonly SourceColumn[],
  titles: readonly string[],
  line: number,
): BedColumns {
  const senses = titles.map(senseOfTitle);
  const title =
    senses.find((sense) => sense === 'unclear') ??
    senses.find((sense) => sense === 'free') ??
    'plain';
  const questions = [
    ...BED_CATEGORIES.flatMap((category) => settle(category, columns, title)),
    ...questionsAboutShared(columns),
  ];
  const columnOf = (category: BedCategory): SourceColumn | undefined =>
    columns.find(({ field }) => field === category);
  const missing = BED_CATEGORIES.filter((category) => !columnOf(category));
  const notes: Remark[] = columns.flatMap(({ less, ...column }) =>
    less
      ? {
          line,
          column: column.letter,
          message: `Als frei gilt ${nameOf(column)} abzüglich ${nameOf(less)}.`,
        }
      : [],
  );
  if (missing.length > 0 && questions.length === 0) {
    const labels = joined(missing.map((category) => COUNT_LABELS[category])).replace(
      /, (?=\S+$)/,
      ' oder ',
    );
    notes.push({ line, message: `Keine Spalte nennt Plätze für ${labels}.` });
  }
  const free = BED_CATEGORIES.filter((category) => {
    const column = columnOf(category);
    if (!column) return false;
    const sense = senseOf(column.heading);
    return column.less !== undefined || sense === 'free' || (sense === 'plain' && title === 'free');
  });
  return { questions, notes, free };
}

const ROWS_SAMPLED = 30;

/** Why a list that names categories has no column for any. */
export function notesOnStacked(
  columns: readonly SourceColumn[],
  body: readonly GridRow[],
): Remark[] {
  if (columns.some(({ beds, field }) => beds !== undefined || isBedField(field))) return [];
  const stacked = columns.find(({ index, heading }) => {
    const named = body
      .slice(0, ROWS_SAMPLED)
      .map(({ cells }) => readBedHeading(textOf(cells[index] ?? '')))
      .flatMap((beds) => (beds && beds.sense !== 'unclear' ? beds.categories : []));
    return /^$|kat|sichtung|^sk$|triage|art/i.test(heading) && new Set(named).size > 1;
  });
  if (!stacked) return [];
  const message = `In Spalte ${stacked.letter} stehen die Kategorien untereinander. Gelesen wird eine Zeile je Krankenhaus, mit einer Spalte je Kategorie.`;
  return [{ line: 0, column: stacked.letter, message }];
}
