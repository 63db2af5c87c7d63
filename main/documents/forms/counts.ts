import { COUNT_KEYS, COUNT_LABELS, type Counts } from '../../../shared/triage/categories';
import { type Cell, figureColumn } from '../blocks';

export const COUNT_COLUMNS = COUNT_KEYS.map((key) =>
  key === 'priority'
    ? figureColumn('davon TP', 38)
    : figureColumn(COUNT_LABELS[key], key === 'dead' ? 40 : 30),
);

/** A count that does not apply to the row is a dash. */
export function countCells(counts: Partial<Counts>): Cell[] {
  return COUNT_KEYS.map((key) => counts[key] ?? '–');
}
