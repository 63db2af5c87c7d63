import type { ReactNode } from 'react';
import { counted } from '../../../shared/base/text/phrases';
import { COUNT_KEYS, hasAnyone, type Counts } from '../../../shared/base/triage/categories';
import { presentSituation, situationAt } from '../../../shared/scene/situation/figures';
import { rowToPoll } from '../../../shared/scene/situation/poll';
import { describeParts } from '../../../shared/scene/situation/totals';
import { sumVehicles, vehicleFigures } from '../../../shared/scene/situation/vehicle-figures';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../../shared/scene/vehicles/types';
import { Faint } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { Sheet } from '../../controls/sheet';
import { useIncident } from '../../shell/session-context';
import { COLOURS, TOUCH, UPRIGHT } from '../../shell/theme';
import { useNow } from '../../shell/use-now';
import { AREAS } from '../../shell/work-areas';
import { CategoryTag } from '../triage/category-tag';
import { CountRow } from './count-row';
import { VehicleRow } from './vehicle-row';

const Grid = plain(Sheet, {
  tableLayout: 'fixed',
  minWidth: 780,
  '--remark': '10%',
  '--age': '92px',
  '--tick': '34px',
  [TOUCH]: { '--age': '104px', '--tick': '52px' },
  [UPRIGHT]: {
    minWidth: 740,
    '--remark': '52px',
    '--age': '56px',
    '--tick': '42px',
    '& .actions': { padding: 0 },
    '& thead th:not(.figure)': { overflow: 'hidden', textOverflow: 'ellipsis' },
    '& td span': { whiteSpace: 'normal' },
  },
  '& td': { padding: '1px 2px' },
  '& thead th': { padding: 2 },
  '& td.actions': { paddingBlock: 0 },
  '& tbody th': { paddingTop: 0, paddingBottom: 0, lineHeight: '15px' },
  '& .subhead > *': { paddingTop: 8, color: COLOURS.faint, fontSize: 12, fontWeight: 600 },
  '& .subhead .figure': { padding: '8px 0 3px', fontSize: 11 },
  '& .sum .figure': { fontSize: 15 },
});

const COLUMN_WIDTHS = [
  'auto',
  48,
  48,
  50,
  56,
  72,
  52,
  54,
  'var(--remark)',
  'var(--remark)',
  52,
  'var(--age)',
  'var(--tick)',
];

function countCells(counts: Partial<Counts>): ReactNode {
  return COUNT_KEYS.map((key) => (
    <td key={key} className="figure">
      {counts[key]}
    </td>
  ));
}

/** With `asOf`, the table of that past moment, read-only. */
export function SituationGrid({ asOf }: { readonly asOf: number | undefined }): ReactNode {
  const state = useIncident();
  const present = useNow();
  const situation = asOf === undefined ? presentSituation(state) : situationAt(state, asOf);
  const vehicles = vehicleFigures(state, asOf);
  const vehicleSum = sumVehicles(vehicles);
  // Use the instant before the quarter hour, so that "due" marks the reports missed in that quarter.
  const row = { now: asOf === undefined ? present : asOf - 1, readOnly: asOf !== undefined };
  const start = rowToPoll(state, present);
  return (
    <Grid data-area={AREAS.situation.name}>
      <colgroup>
        {COLUMN_WIDTHS.map((width, index) => (
          <col key={index} style={{ width }} />
        ))}
      </colgroup>
      <thead>
        <tr>
          <th>Abschnitt</th>
          {COUNT_KEYS.map((key) => (
            <th key={key} className="figure">
              <CategoryTag category={key} />
            </th>
          ))}
          <th>Spezialbetten</th>
          <th>Kräftebedarf</th>
          <th>Zeit</th>
          <th colSpan={2}>Stand</th>
        </tr>
      </thead>
      <tbody>
        {situation.rows.map((figure) => (
          <CountRow key={figure.section.id} figure={figure} start={figure === start} {...row} />
        ))}
        <tr className="sum">
          <th scope="row">Summe vor Ort</th>
          {countCells(situation.onScene)}
          <td colSpan={5}>
            {situation.estimated > 0 && <Faint>davon {situation.estimated} geschätzt</Faint>}
          </td>
        </tr>
        {hasAnyone(situation.released) && (
          <tr>
            <th scope="row">Entlassen, übergeben</th>
            {countCells(situation.released)}
            <td colSpan={5} />
          </tr>
        )}
        <tr>
          <th scope="row">Abtransportiert</th>
          {countCells(situation.transported)}
          <td colSpan={5}>
            <b>{counted(situation.patients, 'Patient', 'Patienten')} insgesamt</b>{' '}
            <Faint>{describeParts(situation)}</Faint>
          </td>
        </tr>
      </tbody>
      <tbody>
        <tr className="subhead">
          <th>Rettungsmittel</th>
          {VEHICLE_COLUMNS.map((column) => (
            <th key={column} className="figure">
              {VEHICLE_COLUMN_LABELS[column]}
            </th>
          ))}
          <td colSpan={5} />
        </tr>
        {vehicles.map((figure) => (
          <VehicleRow key={figure.placeId} figure={figure} start={figure === start} {...row} />
        ))}
        <tr className="sum">
          <th scope="row">Summe</th>
          {VEHICLE_COLUMNS.map((column) => (
            <td key={column} className="figure">
              {vehicleSum[column]}
            </td>
          ))}
          <td colSpan={5} />
        </tr>
      </tbody>
    </Grid>
  );
}
