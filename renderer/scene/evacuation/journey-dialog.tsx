import type { ReactNode } from 'react';
import { byOccurrence } from '../../../shared/record/facts';
import { moveEvacuee } from '../../../shared/scene/evacuation/commands';
import { evacuees, type Evacuee, type Journey } from '../../../shared/scene/evacuation/evacuee';
import { vehicleChoices } from '../../../shared/scene/transports/choices';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly evacuee: Evacuee;
  readonly direction: Journey['direction'];
  readonly onClose: () => void;
}

/** Vehicle and destination start as those of the last such journey, since people travel together. */
export function JourneyDialog({ evacuee, direction, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const last = evacuees(state)
    .flatMap((other) => other[direction] ?? [])
    .sort(byOccurrence)
    .at(-1);
  const destination = direction === 'out' ? (last?.destination ?? '') : evacuee.ward;
  const form = useForm(null, { vehicle: last?.vehicle ?? '', destination, time: '' });
  const save = form.submitting(({ time, ...journey }) => {
    submit(moveEvacuee.with({ ...journey, direction, evacueeId: evacuee.id }), {
      at: typedTime(state, time),
      done: onClose,
    });
  });
  return (
    <FormDialog
      title={`${direction === 'out' ? 'Abfahrt' : 'Rückführung'} von ${evacuee.card}`}
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
    >
      <FieldRow>
        <ChoiceField
          {...form.field('vehicle')}
          label="Fahrzeug"
          choices={vehicleChoices(state)}
          free
          autoFocus
        />
        <Field {...form.field('destination')} label="Ziel" />
        <TimeField {...form.field('time')} />
      </FieldRow>
    </FormDialog>
  );
}
