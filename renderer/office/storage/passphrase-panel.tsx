import { Alert, Button, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import {
  MIN_PASSPHRASE,
  storageSchema,
  type Storage,
} from '../../../shared/engine/protocol/storage';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { useDialog } from '../../controls/use-dialog';
import { ask } from '../../shell/api';
import { useFetched } from '../../shell/use-fetched';
import { loadStorage } from './folder-field';
import { PassphraseField } from './passphrase-field';

type Status = Storage['passphrase'];

const STATUS_TEXTS: Readonly<Record<Status, string>> = {
  none: 'Ohne Kennwort kann jeder, der einen Stick findet, die Patientendaten darauf lesen.',
  set: 'Sicherungen im zweiten Ordner und gespeicherte Kopien der Einsatzdatei sind verschlüsselt. Dieser Rechner fragt nicht nach dem Kennwort. PDFs und Tabellen bleiben unverschlüsselt.',
  unreadable:
    'Das gespeicherte Kennwort ist nicht lesbar. Bis Sie es neu festlegen, sichert ELW nicht auf den Stick und speichert keine Kopie.',
};

interface DialogProps {
  readonly status: Status;
  readonly onChanged: (status: Status) => void;
  readonly onClose: () => void;
}

function PassphraseDialog({ status, onChanged, onClose }: DialogProps): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [repeated, setRepeated] = useState('');
  const [{ failure, busy }, set] = useState<{ failure?: string; busy?: true }>({});
  const change = (method: string, body?: unknown): void => {
    if (busy) return;
    set({ busy: true });
    ask(storageSchema, method, '/api/storage/passphrase', body).then(
      (storage) => {
        onChanged(storage.passphrase);
        onClose();
      },
      (error: unknown) => set({ failure: messageOf(error) }),
    );
  };
  const save = (): void =>
    passphrase === repeated
      ? change('POST', { passphrase })
      : set({ failure: 'Die beiden Eingaben stimmen nicht überein.' });
  return (
    <FormDialog
      title="Kennwort der Organisation"
      action={busy ? 'Wird gespeichert …' : 'Festlegen'}
      onSubmit={save}
      onClose={onClose}
      extra={
        status !== 'none' && (
          <Button onClick={() => change('DELETE')}>Nicht mehr verschlüsseln</Button>
        )
      }
    >
      <Typography>
        Mindestens {MIN_PASSPHRASE} Zeichen, am besten vier oder fünf Wörter. Geben Sie auf jedem
        ELW Ihrer Organisation dasselbe ein, und verwahren Sie es getrennt vom Stick: Fällt dieser
        Rechner aus, öffnet ohne das Kennwort niemand die Sicherung.
      </Typography>
      <FieldRow sx={{ mt: 0.5 }}>
        <PassphraseField label="Kennwort" value={passphrase} onChange={setPassphrase} autoFocus />
        <PassphraseField label="Wiederholung" value={repeated} onChange={setRepeated} />
      </FieldRow>
      {failure && <Alert severity="error">{failure}</Alert>}
    </FormDialog>
  );
}

export function PassphrasePanel(): ReactNode {
  const { value, problem } = useFetched(loadStorage);
  const [changed, setChanged] = useState<Status>();
  const [dialog, open] = useDialog();
  const status = changed ?? value?.passphrase;
  const button = status && (
    <Button
      variant="outlined"
      onClick={() =>
        open((close) => <PassphraseDialog status={status} onChanged={setChanged} onClose={close} />)
      }
    >
      {status === 'set' ? 'Kennwort ändern …' : 'Kennwort festlegen …'}
    </Button>
  );
  return (
    <Panel
      title="Kennwort für Sticks"
      size="fixed"
      tools={
        <>
          <Spacer />
          {button}
        </>
      }
    >
      <Hint sx={{ pt: 0 }}>{status ? STATUS_TEXTS[status] : problem}</Hint>
      {dialog}
    </Panel>
  );
}
