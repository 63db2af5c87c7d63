import { Alert, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { messageOf } from '../../../shared/base/refusal';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { ask } from '../../shell/api';
import { PassphraseField } from './passphrase-field';

interface Props {
  readonly name: string;
  /** Tries the file again. What it throws is shown, and another passphrase can be typed. */
  readonly retry: () => Promise<void> | void;
  readonly onClose: () => void;
}

export function UnlockDialog({ name, retry, onClose }: Props): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [{ failure, busy }, set] = useState<{ failure?: string; busy?: true }>({});
  const unlock = (): void => {
    if (busy) return;
    set({ busy: true });
    ask(z.unknown(), 'POST', '/api/storage/unlock', { passphrase })
      .then(retry)
      .catch((error: unknown) => set({ failure: messageOf(error) }));
  };
  return (
    <FormDialog
      title="Kennwort der Datei"
      action={busy ? 'Wird geprüft …' : 'Öffnen'}
      onSubmit={unlock}
      onClose={onClose}
    >
      <Typography sx={{ overflowWrap: 'anywhere' }}>
        {name} ist mit einem Kennwort verschlüsselt, das dieser Rechner nicht kennt. ELW merkt es
        sich bis zum Beenden.
      </Typography>
      <FieldRow sx={{ mt: 0.5 }}>
        <PassphraseField label="Kennwort" value={passphrase} onChange={setPassphrase} autoFocus />
      </FieldRow>
      {failure && <Alert severity="error">{failure}</Alert>}
    </FormDialog>
  );
}
