import { quoted } from '../../base/text/phrases';
import { senseOfLabel, type Sense } from './bed-headings';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import type { Cell, GridRow } from './grid';
import { isBedField } from './headings';
import type { Remark } from './reading';
import { isSumOrFooter } from './row-kinds';

// Some lists give a hospital several rows: one for its capacity, one "belegt" and one "frei".

const ROWS_SAMPLED = 30;

type Group = readonly GridRow[];

const textAt = (row: GridRow, { index }: SourceColumn): string => textOf(row.cells[index] ?? '');

function labelAt(row: GridRow, column: SourceColumn): Sense | undefined {
  return senseOfLabel(textAt(row, column));
}

interface Columns {
  readonly name: SourceColumn;
  readonly labels: SourceColumn;
  readonly beds: ReadonlySet<number>;
}

const hasFigures = ({ cells, struck }: GridRow, beds: Columns['beds']): boolean =>
  [...beds].some((index) => (cells[index] ?? '') !== '' || struck?.has(index));

/** Each hospital's row, with those below it that have a label and figures, and name no other hospital. */
function groupsOf(rows: readonly GridRow[], { name, labels, beds }: Columns): Group[] {
  const groups: GridRow[][] = [];
  for (const row of rows) {
    const group = groups.at(-1) ?? [];
    const [first] = group;
    const label = labelAt(row, labels);
    const continues =
      first &&
      label &&
      hasFigures(row, beds) &&
      (labels === name
        ? !isSumOrFooter(row)
        : ['', textAt(first, name)].includes(textAt(row, name))) &&
      group.every((other) => labelAt(other, labels) !== label);
    if (continues) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

/** Labels below the last hospital alone are more likely those of sums. */
function isLabelled(groups: readonly Group[], labels: SourceColumn): boolean {
  return (groups.length > 1 ? groups.slice(0, -1) : groups).some(
    (group) =>
      group.length > 1 &&
      !group.slice(0, 1).some(isSumOrFooter) &&
      group.some((row) => (labelAt(row, labels) ?? 'total') !== 'total'),
  );
}

export interface Joined {
  readonly body: readonly GridRow[];
  readonly notes: readonly Remark[];
  /** Each hospital's figures are from a row that says "frei". */
  readonly isFree: boolean;
}

/** One row for each hospital, with the free figures. Where only the occupied are told, they are unknown. */
export function joinLabelledRows(
  body: readonly GridRow[],
  columns: readonly SourceColumn[],
  line: number,
): Joined {
  const name = columns.find(({ field }) => field === 'name');
  const beds = new Set(columns.filter(({ field }) => isBedField(field)).map(({ index }) => index));
  const sample = body.slice(0, ROWS_SAMPLED);
  const labels =
    name &&
    beds.size > 0 &&
    columns.find(
      (column) =>
        (column === name || column.field === '') &&
        isLabelled(groupsOf(sample, { name, labels: column, beds }), column),
    );
  if (!labels) return { body, notes: [], isFree: false };

  const rowSaying = (group: Group, sense: Sense): GridRow | undefined =>
    group.find((row) => !row.hidden && labelAt(row, labels) === sense);
  const groups = groupsOf(body, { name, labels, beds });
  const joined = groups.flatMap((group): GridRow | Group => {
    const [first] = group;
    const free = rowSaying(group, 'free');
    const occupied = rowSaying(group, 'occupied');
    const source = free ?? occupied;
    if (!first || !source || !hasFigures(source, beds)) return group.slice(0, 1);
    const fault = `Zeile ${source.line} nennt belegte Plätze, und keine die freien.`;
    const figureAt = (index: number): Cell =>
      free ? (free.cells[index] ?? '') : { shown: '?', fault };
    const struck = [
      ...[...(first.struck ?? [])].filter(([index]) => !beds.has(index)),
      ...[...(free?.struck ?? [])].filter(([index]) => beds.has(index)),
    ];
    return {
      ...source,
      cells: columns
        .map(({ index }) => (beds.has(index) ? figureAt(index) : (first.cells[index] ?? '')))
        .with(labels.index, labels === name ? (first.cells[name.index] ?? '') : ''),
      struck: new Map(struck),
    };
  });
  const message = `Spalte ${labels.letter} sagt, was eine Zeile zählt. Wo es eine Zeile ${quoted('frei')} gibt, gilt nur sie.`;
  return {
    body: joined,
    notes: [{ line, column: labels.letter, message }],
    isFree: groups.every(
      (group) => rowSaying(group, 'free') ?? !group.some((row) => hasFigures(row, beds)),
    ),
  };
}
