import type { Content } from 'pdfmake/interfaces';
import { compareNames } from '../../../shared/base/text/names';
import { joined } from '../../../shared/base/text/phrases';
import { sum } from '../../../shared/base/triage/categories';
import { tickedHazards, worksheetOf } from '../../../shared/coordination/worksheet/worksheet';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { timelineByTrip } from '../../../shared/scene/transports/trip';
import { fleet, isOnSite } from '../../../shared/scene/vehicles/fleet';
import { describeCrew, describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { figureColumn, table, type Row } from '../blocks';
import { longRows, MOST_ROWS_AT_ONCE } from '../long-table';
import type { Body, Sheet } from '../part';
import { hazardBoxes, HAZARDS_FOR_CREWS } from './hazards';

function vehiclesTable(rows: readonly Row[]): Content {
  return table(
    [
      { title: 'Funkrufname', width: 100 },
      figureColumn('Stärke', 44),
      figureColumn('Ankunft'),
      figureColumn('Abruf'),
      { title: 'Verlauf und Aufträge' },
    ],
    rows,
    { empty: 'Keine Rettungsmittel einzeln erfasst.' },
  );
}

/** Form 5, by type. */
export function vehiclesForm({ state }: Sheet): Body {
  const vehicles = fleet(state).toSorted(
    (a, b) => compareNames(b.type, a.type) || compareNames(a.callSign, b.callSign),
  );
  const time = (status: { readonly at: number } | undefined): string =>
    status ? incidentTime(state, status.at) : '';
  const rows = [...Map.groupBy(vehicles, ({ type }) => type)].flatMap(([type, alike]): Row[] => [
    { band: `${type}: ${alike.length}` },
    ...alike.map(({ callSign, crew, strength, timeline, transports }) => [
      callSign,
      describeCrew({ crew, strength }),
      time(timeline.find(isOnSite)),
      time(timeline.find(({ status }) => status === 'called-off')),
      joined(
        timelineByTrip({ timeline, transports }).map(
          (status) => `${time(status)} ${describeStatus(state, status)}`,
        ),
        '; ',
      ),
    ]),
  ]);
  const sheet = worksheetOf(state);
  const total = { sum: [`Zusammen: ${vehicles.length}`, sum(vehicles, ({ crew }) => crew ?? 0)] };
  const all = vehicles.length > 0 ? [...rows, total] : [];
  const hazards = tickedHazards(sheet).length > 0 ? [hazardBoxes(HAZARDS_FOR_CREWS, sheet)] : [];
  const orientation = 'portrait';
  return all.length > MOST_ROWS_AT_ONCE
    ? { orientation, content: hazards, longTables: [longRows(all, 150, vehiclesTable)] }
    : { orientation, empty: vehicles.length === 0, content: [...hazards, vehiclesTable(all)] };
}
