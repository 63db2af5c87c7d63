import { Alert, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { DIVERA_ADDRESS, diveraAnswerSchema } from '../../../shared/office/alarm/divera';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, Faint, FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { ask } from '../../shell/api';
import { PassphraseField } from '../storage/passphrase-field';
import { DiveraStatus } from './open-alarms';
import { useDivera } from './use-alarm-sources';

export function DiveraPanel(): ReactNode {
  const { value: divera, reload } = useDivera();
  const form = useForm(null, { address: divera?.address ?? DIVERA_ADDRESS });
  // No field of the form, whose drafts the browser stores.
  const [key, setKey] = useState('');
  const [failure, setFailure] = useState<string>();
  const change = (method: string, body?: unknown): void =>
    void ask(diveraAnswerSchema, method, '/api/divera', body).then(
      () => {
        setKey('');
        setFailure(undefined);
        reload();
      },
      (error: unknown) => setFailure(messageOf(error)),
    );
  const save = form.submitting(({ address }) => change('POST', { address, key }));
  const status = <span role="status">{divera ? <DiveraStatus divera={divera} /> : 'aus'}</span>;
  return (
    <FormPanel title="DIVERA 24/7" area={{ name: 'divera' }} hint={status} onSubmit={save}>
      <FieldRow>
        <Field {...form.field('address')} label="Adresse des Dienstes" width={260} />
        <PassphraseField
          label={divera ? 'Neuer Zugangsschlüssel' : 'Zugangsschlüssel'}
          value={key}
          onChange={setKey}
        />
        {divera && (
          <Button onClick={() => change('DELETE')} sx={{ flex: 'none' }}>
            Schlüssel löschen
          </Button>
        )}
        <Button variant="contained" onClick={save} sx={{ flex: 'none' }}>
          Verbinden
        </Button>
      </FieldRow>
      {failure && <Alert severity="error">{failure}</Alert>}
      <Faint>
        Braucht Internet. Offene Alarme stehen dann auf der Startseite, und die Status Ihrer
        Fahrzeuge kommen in den Einsatz, wenn der Funkrufname dort derselbe ist. Der Schlüssel
        bleibt auf diesem Rechner und wird nie wieder angezeigt.
      </Faint>
      {divera?.vehiclesProblem ? (
        <Faint>
          Fahrzeuge: <Due>{divera.vehiclesProblem}</Due>
        </Faint>
      ) : (
        divera &&
        divera.vehicles.length > 0 && (
          <Faint>Fahrzeuge: {shortened(joined(divera.vehicles), 400)}</Faint>
        )
      )}
    </FormPanel>
  );
}
