import { Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { openedSchema } from '../../../shared/engine/protocol/protocol';
import { FormDialog } from '../../controls/form-dialog';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { ask, incidentPath } from '../../shell/api';
import { useSession, useSessionValue } from '../../shell/session-context';
import { useFetched } from '../../shell/use-fetched';
import { FolderField, loadStorage } from './folder-field';
import { RescueButton } from './rescue-dialog';

function MoveDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { key } = useSession();
  const moved = useSessionValue(({ status }) => status?.safekeeping?.movedTo !== undefined);
  const { value } = useFetched(loadStorage);
  const form = useForm(null, { folder: (moved && value?.dataFolder) || '' });
  const move = form.submitting(async (values) => {
    await ask(openedSchema, 'POST', `${incidentPath(key)}/move`, values);
    onClose();
  });
  return (
    <FormDialog
      title="In einem anderen Ordner weiterarbeiten"
      action="Dort weiterarbeiten"
      onSubmit={move}
      onClose={onClose}
      extra={<RescueButton incidentKey={key} label="Datei beschädigt?" />}
    >
      <Typography>
        ELW kopiert den Einsatz dorthin und speichert alles Wartende nach. Die laufenden Nummern
        beginnen danach mit neuen Buchstaben. Die Datei ist dort nicht verschlüsselt.
      </Typography>
      <FolderField {...form.field('folder')} label="Ordner" offered={value?.drives ?? []} />
    </FormDialog>
  );
}

export function MoveButton({ label }: { readonly label: string }): ReactNode {
  const [dialog, open] = useDialog();
  return (
    <>
      <Button
        color="inherit"
        variant="outlined"
        onClick={() => open((close) => <MoveDialog onClose={close} />)}
      >
        {label}
      </Button>
      {dialog}
    </>
  );
}
