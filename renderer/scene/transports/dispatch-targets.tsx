import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { BED_CATEGORIES, perBedCategory } from '../../../shared/base/triage/categories';
import {
  bedBoard,
  summariseSpecial,
  type HospitalBeds,
} from '../../../shared/scene/hospitals/beds';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { describeAtScene } from '../../../shared/scene/hospitals/travel';
import { unconfirmedMark } from '../../../shared/scene/hospitals/unconfirmed';
import { readyVehicles } from '../../../shared/scene/transports/choices';
import type { Vehicle } from '../../../shared/scene/vehicles/fleet';
import { describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Due, Faint, Panel, Wrong } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';
import { countColumns } from '../triage/count-columns';
import { usePicking } from './use-picking';

export function VehicleTargets(): ReactNode {
  const state = useIncident();
  const { targetRow } = usePicking();
  const columns: readonly TableColumn<Vehicle>[] = [
    {
      title: 'Funkrufname',
      cell: ({ callSign, now }) => (
        <>
          <b>{callSign}</b>
          <div>
            <Faint>{describeStatus(state, now)}</Faint>
          </div>
        </>
      ),
    },
    { title: 'Art', kind: 'tight', cell: ({ type }) => type },
  ];
  return (
    <Panel title="Verfügbare Rettungsmittel">
      <DataTable
        columns={columns}
        rows={readyVehicles(state)}
        keyOf={({ id }) => id}
        empty="Keines erfasst. Ein Funkrufname lässt sich oben auch frei eintippen."
        rowProps={({ callSign }) => targetRow('vehicle', callSign)}
      />
    </Panel>
  );
}

export function HospitalTargets(): ReactNode {
  const state = useIncident();
  const { targetRow } = usePicking();
  const columns: readonly TableColumn<HospitalBeds>[] = [
    {
      title: 'Krankenhaus',
      cell: (row) => (
        <>
          <b>{hospitalLabel(state, row.hospital)}</b> {row.full && <Wrong>VOLL</Wrong>}
          <Due>{unconfirmedMark(row)}</Due>{' '}
          <Faint>
            {joined([describeAtScene(state, row.hospital), summariseSpecial(row.special)], ' · ')}
          </Faint>
        </>
      ),
    },
    ...countColumns(BED_CATEGORIES, ({ beds }: HospitalBeds) =>
      perBedCategory((category) => beds[category].free),
    ),
  ];
  return (
    <Panel title="Freie Betten">
      <DataTable
        columns={columns}
        rows={bedBoard(state)}
        keyOf={({ hospital }) => hospital.id}
        empty="Erfassen Sie zuerst Krankenhäuser (F10)."
        rowProps={({ hospital }) => targetRow('hospital', hospitalLabel(state, hospital))}
      />
    </Panel>
  );
}
