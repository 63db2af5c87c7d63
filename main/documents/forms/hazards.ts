import type { Content } from 'pdfmake/interfaces';
import {
  hazardKey,
  HAZARDS,
  type Worksheet,
} from '../../../shared/coordination/worksheet/worksheet';
import { table, text, type Orientation } from '../blocks';

const PER_ROW = 5;

export const HAZARDS_FOR_CREWS = 'Gefahren: jeder Besatzung nennen';

/** A box for each hazard, as on forms 5 and 9. */
export function hazardBoxes(
  title: string,
  sheet: Worksheet,
  orientation: Orientation = 'portrait',
): Content {
  const boxes = Object.entries(HAZARDS).map(([key, label]) =>
    sheet[hazardKey(key)] ? text(`☒ ${label}`, { bold: true }) : text(`☐ ${label}`),
  );
  return table(
    Array.from({ length: PER_ROW }, () => ({ title: '' })),
    Array.from({ length: Math.ceil(boxes.length / PER_ROW) }, (_, row) =>
      boxes.slice(row * PER_ROW, (row + 1) * PER_ROW),
    ),
    { title, orientation, headless: true },
  );
}
