import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../shared/base/refusal';
import { Field } from './field';
import { FormDialog } from './form-dialog';
import { FieldRow } from './layout';
import { useForm } from './use-form';

interface Props {
  readonly title: string;
  readonly lines: readonly string[];
  readonly action: string;
  /** The reason given last time for the same warning. */
  readonly usual?: string;
  /** May throw a `Refusal`, which keeps the dialog open. */
  readonly onReason: (reason: string) => void;
  readonly onClose: () => void;
}

export function ReasonDialog({
  title,
  lines,
  action,
  usual = '',
  onReason,
  onClose,
}: Props): ReactNode {
  const form = useForm(null, { reason: usual });
  const submit = form.submitting(({ reason }) => {
    if (reason.trim() === '') throw new Refusal('Bitte kurz den Grund nennen.');
    onReason(reason);
    onClose();
  });
  return (
    <FormDialog title={title} action={action} onSubmit={submit} onClose={onClose}>
      {lines.map((line) => (
        <Typography key={line} sx={{ overflowWrap: 'anywhere' }}>
          {line}
        </Typography>
      ))}
      <FieldRow sx={{ mt: 1 }}>
        <Field {...form.field('reason')} label="Grund" autoFocus />
      </FieldRow>
    </FormDialog>
  );
}
