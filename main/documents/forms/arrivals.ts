import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_LABELS,
  describeCategory,
} from '../../../shared/base/triage/categories';
import { bedBoard, unusedBeds } from '../../../shared/scene/hospitals/beds';
import { labelWithCity } from '../../../shared/scene/hospitals/hospital';
import { arrivalsAt, CONTAMINATED, type Arrival } from '../../../shared/scene/transports/arrivals';
import { figureColumn, table, text } from '../blocks';
import type { Body, Sheet } from '../part';
import { describePersonal, identityCell, identityColumn } from './personal';

/** Passengers without a card, of whom the same is known, share a row. */
const likeness = ({ key, patient, ...known }: Arrival): string =>
  patient ? key : JSON.stringify(known);

function unusedTable(sheet: Sheet): Content {
  return table(
    [
      { title: 'Krankenhaus' },
      ...BED_CATEGORIES.map((category) => figureColumn(COUNT_LABELS[category])),
    ],
    unusedBeds(sheet.state).map(({ hospital, beds }) => [
      labelWithCity(hospital),
      ...BED_CATEGORIES.map((category) => beds[category]),
    ]),
    { title: 'Ungenutzte Betten', empty: 'Keine.', foot: describePersonal(sheet) },
  );
}

/** For each hospital who is coming, and the beds to report back. */
export function arrivalsForm(sheet: Sheet): Body {
  const { state } = sheet;
  const columns = [
    { title: 'Karte', width: 56 },
    { title: 'Kategorie', width: 40 },
    ...identityColumn(sheet),
    { title: 'Angaben' },
    { title: 'Transport' },
  ];
  const lists = bedBoard(state).flatMap((row) => {
    const arrivals = arrivalsAt(state, row);
    const rows = [...Map.groupBy(arrivals, likeness).values()].flatMap((alike) =>
      alike
        .slice(0, 1)
        .map(({ label, category, priority, contaminated, patient, details, progress }) => [
          alike.length > 1 ? `${alike.length} ${label}` : label,
          describeCategory(category, priority),
          ...identityCell(sheet, patient?.identity),
          contaminated ? text(joined([CONTAMINATED, details], '. '), { bold: true }) : details,
          progress,
        ]),
    );
    const title = `${labelWithCity(row.hospital)}: ${arrivals.length}`;
    return rows.length > 0 ? [{ title, rows }] : [];
  });
  return {
    orientation: 'portrait',
    empty: lists.length === 0,
    content: [],
    // Sliced between one hospital and the next.
    longTables: [
      {
        lengths: lists.map(({ rows }) => 200 * rows.length),
        slice: (from, to) => [
          lists.slice(from, to).map(({ title, rows }) => table(columns, rows, { title })),
          to === lists.length ? unusedTable(sheet) : [],
        ],
      },
    ],
  };
}
