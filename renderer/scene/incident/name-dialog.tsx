import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { name as nameSchema } from '../../../shared/base/fields';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { takeSeat } from '../../../shared/scene/incident/commands';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { changeSeat, useSeat } from '../../shell/seat';

export function NameDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const seat = useSeat();
  const { submit } = useCommands();
  const form = useForm(null, { name: seat.name });
  const save = form.submitting((values) => {
    const name = parseOrRefuse(nameSchema, values.name);
    if (name !== seat.name) {
      changeSeat({ name });
      submit(takeSeat.with({ position: seat.position, name, relieves: seat.name }));
    }
    onClose();
  });
  return (
    <FormDialog
      title="Wer sitzt an diesem Platz?"
      action="Übernehmen"
      onSubmit={save}
      onClose={onClose}
    >
      <Typography sx={{ mb: 1 }}>
        Der Name steht an allem, was hier eingetragen wird. Eine Ablösung wird im Tagebuch vermerkt.
      </Typography>
      <FieldRow>
        <Field {...form.field('name')} label="Ihr Name" autoFocus />
      </FieldRow>
    </FormDialog>
  );
}
