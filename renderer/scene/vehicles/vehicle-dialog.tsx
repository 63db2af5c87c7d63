import type { ReactNode } from 'react';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { timelineByTrip } from '../../../shared/scene/transports/trip';
import { changeVehicle } from '../../../shared/scene/vehicles/commands';
import type { Vehicle } from '../../../shared/scene/vehicles/fleet';
import { describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { readVehicle, TypeAndCrewFields, vehicleValues } from './vehicle-fields';

interface Props {
  readonly vehicle: Vehicle;
  readonly onClose: () => void;
}

export function VehicleDialog({ vehicle, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(null, vehicleValues(vehicle));
  const save = form.submitting((values) => {
    if (form.editedNow().length > 0)
      submit(changeVehicle.with({ ...readVehicle(values), vehicleId: vehicle.id }));
    onClose();
  });
  return (
    <FormDialog title="Rettungsmittel ändern" action="Speichern" onSubmit={save} onClose={onClose}>
      <FieldRow>
        <Field {...form.field('callSign')} label="Funkrufname" autoFocus />
        <TypeAndCrewFields field={form.field} />
      </FieldRow>
      <div>
        {timelineByTrip(vehicle).map((status) => (
          <ListRow key={status.id}>
            <b>{incidentTime(state, status.at)}</b>
            <span className="main">{describeStatus(state, status)}</span>
          </ListRow>
        ))}
      </div>
    </FormDialog>
  );
}
