import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describeForces } from '../../../shared/plans/forces';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { reportVehicleStatus } from '../../../shared/scene/vehicles/commands';
import { fleet, type Vehicle } from '../../../shared/scene/vehicles/fleet';
import { arrivalOf, nextStatus } from '../../../shared/scene/vehicles/next-status';
import {
  describeCrew,
  describeStatus,
  type Status,
  type StatusReport,
} from '../../../shared/scene/vehicles/vehicle';
import { useCommands } from '../../controls/commands';
import { jumpTo } from '../../controls/jump-to';
import { Faint, Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { NameButton, RowButton } from '../../controls/row-button';
import { RowList } from '../../controls/row-list';
import { useDialog } from '../../controls/use-dialog';
import { useFillForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';
import { VehicleDialog } from './vehicle-dialog';

const ACTION_LABELS: Readonly<Record<StatusReport['status'], string>> = {
  alerted: 'Alarmiert',
  'en-route': 'Anfahrt',
  waiting: 'Am Halteplatz',
  'called-off': 'Abrufen',
  loading: 'In Ladezone',
  'at-hospital': 'Am Ziel',
  free: 'Frei',
  dismissed: 'Entlassen',
};

function VehicleItem({
  vehicle,
  onEdit,
}: {
  readonly vehicle: Vehicle;
  readonly onEdit: () => void;
}): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const fill = useFillForm();
  const { id: vehicleId, callSign, type, now } = vehicle;
  const crew = describeCrew(vehicle);
  const next = now.status === 'alerted' ? arrivalOf(state, type) : nextStatus(state, vehicle);
  const advance = (): void => {
    if (next.status === 'called-off') {
      fill(AREAS.vehicle.name, { callSign }, 'instead');
      jumpTo({ ...AREAS.vehicle, field: 'section' });
    } else act(reportVehicleStatus.with({ ...next, vehicleId }));
  };
  return (
    <ListRow>
      <div className="main">
        <NameButton onClick={onEdit} sx={{ py: 0 }}>
          {callSign}
        </NameButton>{' '}
        <Faint>{joined([type, crew && `Stärke ${crew}`], ' · ')}</Faint>
        <div>
          <Faint>
            {incidentTime(state, now.at)} {describeStatus(state, now)}
          </Faint>
        </div>
      </div>
      <RowButton aria-label={`${callSign}: ${ACTION_LABELS[next.status]}`} onClick={advance}>
        {ACTION_LABELS[next.status]}
      </RowButton>
    </ListRow>
  );
}

interface Props {
  readonly title: string;
  readonly statuses: readonly Status[];
  readonly empty: string;
}

/** The vehicles in some statuses, by type and then the longest there first. */
export function VehicleList({ title, statuses, empty }: Props): ReactNode {
  const [dialog, open] = useDialog();
  const vehicles = fleet(useIncident())
    .filter(({ now }) => statuses.includes(now.status))
    .sort(
      (a, b) =>
        statuses.indexOf(a.now.status) - statuses.indexOf(b.now.status) ||
        b.type.localeCompare(a.type) ||
        a.now.at - b.now.at,
    );
  const byType = [...Map.groupBy(vehicles, ({ type }) => type)].map(
    ([type, { length }]) => [type, length] as const,
  );
  return (
    <Panel
      title={title}
      tools={
        <Faint sx={{ whiteSpace: 'normal' }}>{describeForces(Object.fromEntries(byType))}</Faint>
      }
    >
      {vehicles.length === 0 && <Hint>{empty}</Hint>}
      <RowList label={`Liste: ${title}`} rows={vehicles} keyOf={({ id }) => id} rowHeight={44}>
        {(vehicle) => (
          <VehicleItem
            vehicle={vehicle}
            onEdit={() => open((close) => <VehicleDialog vehicle={vehicle} onClose={close} />)}
          />
        )}
      </RowList>
      {dialog}
    </Panel>
  );
}
