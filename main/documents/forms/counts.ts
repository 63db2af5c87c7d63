import {
  COUNT_KEYS,
  COUNT_LABELS,
  hasAnyone,
  patientsIn,
  type Counts,
} from '../../../shared/triage/categories';
import { figureColumn, type Cell } from '../blocks';

export const COUNT_COLUMNS = COUNT_KEYS.map((key) =>
  key === 'priority'
    ? figureColumn('TP in ROT', 38)
    : figureColumn(COUNT_LABELS[key], key === 'dead' ? 40 : 30),
);

/** A count that does not apply to the row is a dash. */
export function countCells(counts: Partial<Counts>): Cell[] {
  return COUNT_KEYS.map((key) => counts[key] ?? '–');
}

export function releasedRow(released: Counts): Cell[][] {
  return hasAnyone(released)
    ? [['Entlassen, übergeben', ...countCells(released), patientsIn(released)]]
    : [];
}
