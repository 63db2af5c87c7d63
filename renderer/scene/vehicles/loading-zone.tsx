import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { POSITION_LABELS } from '../../../shared/base/positions';
import { arrangements, BRINGING_LABELS } from '../../../shared/scene/arrangements/arrangements';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { activeSections, type Section } from '../../../shared/scene/sections/section';
import { reportVehicleStatus } from '../../../shared/scene/vehicles/commands';
import {
  fleet,
  vehicleInBay,
  waitingVehicles,
  type Vehicle,
} from '../../../shared/scene/vehicles/fleet';
import { columnOf } from '../../../shared/scene/vehicles/types';
import { STATUS_LABELS, type StatusReport } from '../../../shared/scene/vehicles/vehicle';
import { useCommands } from '../../controls/commands';
import { jumpTo } from '../../controls/jump-to';
import { Due, Faint, FieldRow, Hint, Panel, Scroller } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useFillForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';
import { AREAS } from '../../shell/work-areas';
import { RequestButton } from '../logbook/request-button';
import { FetchDialog } from './fetch-dialog';

const Bays = plain('div', {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(250px, 1fr))',
  gap: 8,
  padding: '0 10px 10px',
});
const BayFrame = plain('div', {
  display: 'grid',
  alignContent: 'space-between',
  gap: 6,
  minHeight: 104,
  padding: 8,
  border: `1px dashed ${COLOURS.faint}`,
  borderRadius: 6,
  '&[data-taken=true]': { borderStyle: 'solid', background: COLOURS.ground },
});

interface BayProps {
  readonly zone: Section;
  readonly bay: number;
}

function useReport({
  zone,
  bay,
}: BayProps): (vehicle: Vehicle, status: StatusReport['status']) => void {
  const { act } = useCommands();
  return ({ id }, status) =>
    act(reportVehicleStatus.with({ vehicleId: id, status, sectionId: zone.id, bay }));
}

/** Without the OrgL's release the Ladezone asks for a vehicle; with it, it calls the next itself. */
function EmptyBay(props: BayProps): ReactNode {
  const state = useIncident();
  const report = useReport(props);
  const { zone, bay } = props;
  const unplaced = fleet(state).filter(
    ({ now }) => now.status === 'called-off' || (now.status === 'loading' && now.bay === null),
  );
  const next = (['rtw', 'ktw'] as const).map((column) => ({
    label: column.toUpperCase(),
    vehicle: waitingVehicles(state).find(({ type }) => columnOf(type) === column),
  }));
  return (
    <>
      <Faint>
        {next.map(({ label, vehicle }) =>
          arrangements(state).directAccess ? (
            vehicle && (
              <RowButton key={label} onClick={() => report(vehicle, 'called-off')}>
                {label} abrufen
              </RowButton>
            )
          ) : (
            <span key={label}>
              {label}
              <RequestButton
                subject={`${label} für Platz ${bay}`}
                wanted={zone.name}
                from={zone.name}
                to={POSITION_LABELS.transport}
              />{' '}
            </span>
          ),
        )}
      </Faint>
      {unplaced.length > 0 && (
        <MenuButton
          label="Abgerufenes einweisen"
          items={unplaced.map((vehicle) => ({
            label: vehicle.callSign,
            detail: vehicle.type,
            run: () => report(vehicle, 'loading'),
          }))}
        />
      )}
    </>
  );
}

function TakenBay({ vehicle, ...props }: BayProps & { readonly vehicle: Vehicle }): ReactNode {
  const state = useIncident();
  const report = useReport(props);
  const fill = useFillForm();
  const [dialog, open] = useDialog();
  const { callSign, type, now } = vehicle;
  const depart = (): void => {
    fill(AREAS.dispatch.name, { vehicle: callSign });
    jumpTo(AREAS.dispatch);
  };
  return (
    <>
      <div>
        <b>{callSign}</b> {type}
        <div>
          <Faint>
            {STATUS_LABELS[now.status]} seit {incidentTime(state, now.at)} {now.task}
          </Faint>
        </div>
      </div>
      <FieldRow>
        {now.status === 'loading' ? (
          <>
            <Button
              variant="outlined"
              onClick={() =>
                open((close) => <FetchDialog vehicle={vehicle} zone={props.zone} onClose={close} />)
              }
            >
              Patient holen
            </Button>
            <Button variant="contained" onClick={depart}>
              Abfahrt
            </Button>
          </>
        ) : (
          <Button variant="outlined" onClick={() => report(vehicle, 'loading')}>
            Steht auf dem Platz
          </Button>
        )}
      </FieldRow>
      {dialog}
    </>
  );
}

export function LoadingZones(): ReactNode {
  const state = useIncident();
  const { bays, bringing, directAccess } = arrangements(state);
  const zones = activeSections(state).filter(({ kind }) => kind === 'ladezone');
  if (zones.length === 0) {
    return (
      <Panel title="Ladezone">
        <Hint>
          Bilden Sie bei der Leitung einen Abschnitt der Art Ladezone ({AREAS.section.key}).
        </Hint>
      </Panel>
    );
  }
  const tools = (
    <Faint>
      {BRINGING_LABELS[bringing]} ·{' '}
      {directAccess ? <Due>Direktzugriff freigegeben</Due> : 'kein Direktzugriff'}
    </Faint>
  );
  return zones.map((zone) => {
    const count = Math.max(
      bays,
      ...fleet(state).map(({ now }) => (now.sectionId === zone.id ? (now.bay ?? 0) : 0)),
    );
    return (
      <Panel key={zone.id} title={zone.name} size="content" tools={tools}>
        <Scroller>
          <Bays>
            {Array.from({ length: count }, (_, index) => {
              const bay = index + 1;
              const vehicle = vehicleInBay(state, zone.id, bay);
              return (
                <BayFrame
                  key={bay}
                  role="group"
                  aria-label={`Platz ${bay}`}
                  data-taken={vehicle !== undefined}
                >
                  <Faint>
                    Platz {bay}
                    {!vehicle && ' · frei'}
                  </Faint>
                  {vehicle ? (
                    <TakenBay {...{ zone, bay, vehicle }} />
                  ) : (
                    <EmptyBay {...{ zone, bay }} />
                  )}
                </BayFrame>
              );
            })}
          </Bays>
        </Scroller>
      </Panel>
    );
  });
}
