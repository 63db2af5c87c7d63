import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { arrangements } from '../../../shared/scene/arrangements/arrangements';
import type { Section } from '../../../shared/scene/sections/section';
import { fetchPatient } from '../../../shared/scene/transports/commands';
import { readWaiting, waitingChoices } from '../../../shared/scene/transports/waiting-choices';
import type { Vehicle } from '../../../shared/scene/vehicles/fleet';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { useFillForm, useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';

interface Props {
  readonly vehicle: Vehicle;
  readonly zone: Section;
  readonly onClose: () => void;
}

export function FetchDialog({ vehicle, zone, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const fill = useFillForm();
  const choices = waitingChoices(state);
  const form = useForm(null, { patient: choices[0]?.label ?? '' });
  const save = form.submitting(({ patient }) => {
    submit(
      fetchPatient.with({ vehicleId: vehicle.id, key: readWaiting(state, patient, 'patient').key }),
    );
    fill(AREAS.dispatch.name, { patient, vehicle: vehicle.callSign }, 'instead');
    onClose();
  });
  return (
    <FormDialog
      title={`Patient für ${vehicle.callSign}`}
      action="Auftrag geben"
      onSubmit={save}
      onClose={onClose}
    >
      <Typography sx={{ mb: 1 }}>
        {arrangements(state).bringing === 'crews'
          ? 'Die Besatzung holt den Patienten in seinem Abschnitt ab.'
          : `Der Abschnitt darf den Patienten mit einem Tragetrupp zur ${zone.name} bringen.`}
      </Typography>
      <FieldRow>
        <ChoiceField {...form.field('patient')} label="Patient" choices={choices} autoFocus />
      </FieldRow>
    </FormDialog>
  );
}
