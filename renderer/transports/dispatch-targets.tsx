import type { ReactNode } from 'react';
import { bedBoard, summariseSpecial, type HospitalBeds } from '../../shared/hospitals/beds';
import { hospitalLabel } from '../../shared/hospitals/hospital';
import { describeProfile } from '../../shared/hospitals/travel';
import { joined } from '../../shared/text/phrases';
import { readyVehicles } from '../../shared/transports/choices';
import { BED_CATEGORIES, perBedCategory } from '../../shared/triage/categories';
import type { Vehicle } from '../../shared/vehicles/fleet';
import { describeStatus } from '../../shared/vehicles/vehicle';
import { DataTable, type TableColumn } from '../controls/data-table';
import { Faint, Panel, Wrong } from '../controls/layout';
import { useIncident } from '../station/session-context';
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
      cell: ({ hospital, special, full }) => (
        <>
          <b>{hospitalLabel(state, hospital)}</b> {full && <Wrong>VOLL</Wrong>}{' '}
          <Faint>{joined([describeProfile(hospital), summariseSpecial(special)], ' · ')}</Faint>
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
