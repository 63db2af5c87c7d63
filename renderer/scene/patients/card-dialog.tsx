import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Command } from '../../../shared/record/define-command';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';

interface Props {
  readonly title: string;
  readonly explanation: string;
  readonly command: (card: string) => Command;
  readonly onClose: () => void;
}

/** Asks for one card number. */
export function CardDialog({ title, explanation, command, onClose }: Props): ReactNode {
  const { submit } = useCommands();
  const form = useForm(null, { card: '' });
  const save = form.submitting(({ card }) => submit(command(card), { done: onClose }));
  return (
    <FormDialog title={title} action="Speichern" onSubmit={save} onClose={onClose}>
      <Typography sx={{ mb: 1 }}>{explanation}</Typography>
      <FieldRow>
        <Field {...form.field('card')} label="Karte" autoFocus />
      </FieldRow>
    </FormDialog>
  );
}
