import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import {
  COUNT_KEYS,
  COUNT_LABELS,
  hasAnyone,
  patientsIn,
  type Counts,
} from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { openDoubts } from '../../../shared/scene/doubts/doubts';
import type { Totals } from '../../../shared/scene/situation/totals';
import { figureColumn, paragraphs, type Cell } from '../blocks';

export const COUNT_COLUMNS = COUNT_KEYS.map((key) =>
  key === 'priority'
    ? figureColumn('TP in ROT', 38)
    : figureColumn(COUNT_LABELS[key], key === 'dead' ? 40 : 30),
);

/** A count that does not apply to the row is a dash. */
export function countCells(counts: Partial<Counts>): Cell[] {
  return COUNT_KEYS.map((key) => counts[key] ?? '–');
}

/** The label of a sum that holds the estimate. */
export const withEstimate = (label: string, { estimated }: Totals): string =>
  joined([label, estimated > 0 && `davon ${estimated} geschätzt`]);

export function releasedRow(released: Counts): Cell[][] {
  return hasAnyone(released)
    ? [['Entlassen, übergeben', ...countCells(released), patientsIn(released)]]
    : [];
}

/** Patients who have died. They are already counted under SCHWARZ in another row. */
export function diedRow({ died }: Totals): Cell[][] {
  return died > 0 ? [['Von SCHWARZ in der Versorgung verstorben', ...countCells({}), died]] : [];
}

export function doubtsBlock(state: IncidentState): Content[] {
  const doubts = openDoubts(state).map(({ text }) => text);
  return doubts.length > 0 ? [paragraphs('Diese Zahlen stehen unter Vorbehalt', doubts)] : [];
}
