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
import { memoByValue } from '../../controls/memo-by-value';
import { NameButton, RowButton } from '../../controls/row-button';
import { RowList } from '../../controls/row-list';
import { useDialog, type OpenDialog } from '../../controls/use-dialog';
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

interface ItemProps {
  readonly vehicle: Vehicle;
  /** Since when it is where. */
  readonly status: string;
  readonly next: StatusReport;
  readonly open: OpenDialog;
}

const VehicleItem = memoByValue(function VehicleItem({
  vehicle,
  status,
  next,
  open,
}: ItemProps): ReactNode {
  const { act } = useCommands();
  const fill = useFillForm();
  const { id: vehicleId, callSign, type } = vehicle;
  const crew = describeCrew(vehicle);
  const edit = (): void => open((close) => <VehicleDialog vehicle={vehicle} onClose={close} />);
  const advance = (): void => {
    if (next.status === 'called-off') {
      fill(AREAS.vehicle.name, { callSign }, 'instead');
      jumpTo({ ...AREAS.vehicle, field: 'section' });
    } else act(reportVehicleStatus.with({ ...next, vehicleId }));
  };
  return (
    <ListRow>
      <div className="main">
        <NameButton onClick={edit} sx={{ py: 0 }}>
          {callSign}
        </NameButton>{' '}
        <Faint>{joined([type, crew && `Stärke ${crew}`], ' · ')}</Faint>
        <div>
          <Faint>{status}</Faint>
        </div>
      </div>
      <RowButton aria-label={`${callSign}: ${ACTION_LABELS[next.status]}`} onClick={advance}>
        {ACTION_LABELS[next.status]}
      </RowButton>
    </ListRow>
  );
});

interface Props {
  readonly title: string;
  readonly statuses: readonly Status[];
  readonly empty: string;
}

/** The vehicles in some statuses, by type and then the longest there first. */
export function VehicleList({ title, statuses, empty }: Props): ReactNode {
  const [dialog, open] = useDialog();
  const state = useIncident();
  const vehicles = fleet(state)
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
            status={`${incidentTime(state, vehicle.now.at)} ${describeStatus(state, vehicle.now)}`}
            next={
              vehicle.now.status === 'alerted'
                ? arrivalOf(state, vehicle.type)
                : nextStatus(state, vehicle)
            }
            open={open}
          />
        )}
      </RowList>
      {dialog}
    </Panel>
  );
}
