import type { ReactNode } from 'react';
import { hospitalDataOf, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { restateHospital } from '../../../shared/scene/hospitals/commands';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { useForm } from '../../controls/use-form';
import { HospitalFields, hospitalValues, readHospital } from './hospital-fields';

interface Props {
  readonly row: HospitalBeds;
  readonly onClose: () => void;
}

export function HospitalDialog({ row, onClose }: Props): ReactNode {
  const { submit } = useCommands();
  const form = useForm(null, hospitalValues(hospitalDataOf(row)));
  const save = form.submitting((values) => {
    submit(restateHospital.with({ ...readHospital(values), hospitalId: row.hospital.id }));
    onClose();
  });
  return (
    <FormDialog
      title="Krankenhaus ändern"
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
      wide
    >
      <HospitalFields
        form={form}
        name={<Field {...form.field('name')} label="Krankenhaus" autoFocus />}
      />
    </FormDialog>
  );
}
