import { Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { openedSchema } from '../../../shared/engine/protocol/protocol';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { useForm } from '../../controls/use-form';
import { ask } from '../../shell/api';
import { incidentLink } from '../../shell/route';

export function JoinDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const form = useForm(null, { address: '', code: '' });
  const [busy, setBusy] = useState(false);
  const join = form.submitting(async (values) => {
    if (busy) return;
    setBusy(true);
    const { key } = await ask(openedSchema, 'POST', '/api/links', values).finally(() =>
      setBusy(false),
    );
    onClose();
    location.assign(incidentLink(key));
  });
  return (
    <FormDialog
      title="Einem Einsatz beitreten"
      action={busy ? 'Verbindet …' : 'Beitreten'}
      onSubmit={join}
      onClose={onClose}
    >
      <Typography sx={{ mb: 1 }}>
        Der andere ELW zeigt beides unter Verbund → Code für → Anderer ELW. Dieser Rechner erhält
        eine vollständige Kopie und arbeitet auch ohne Verbindung weiter.
      </Typography>
      <Field {...form.field('address')} label="Adresse" autoFocus />
      <Field {...form.field('code')} label="Code" />
    </FormDialog>
  );
}
