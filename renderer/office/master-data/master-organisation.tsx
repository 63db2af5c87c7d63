import { Alert, Box, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import {
  letterheadSchema,
  LOGO_TOO_LARGE,
  MAX_LOGO,
  type Letterhead,
} from '../../../shared/office/master-data/letterhead';
import { Field } from '../../controls/field';
import { FileButton } from '../../controls/file-button';
import { FormPanel } from '../../controls/form-panel';
import { Due, FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { ask, fetchFile, saveFile } from '../../shell/api';
import { useFetched } from '../../shell/use-fetched';
import { PassphrasePanel } from '../storage/passphrase-panel';

const load = (): Promise<Letterhead> => ask(letterheadSchema, 'GET', '/api/letterhead');

export function MasterOrganisation(): ReactNode {
  const { value, problem } = useFetched(load);
  const [{ changed, failure }, set] = useState<{ changed?: Letterhead; failure?: string }>({});
  const { name = '', logo = null } = changed ?? value ?? {};
  const fail = (error: unknown): void => set({ changed, failure: messageOf(error) });
  const change = async (method: string, path: string, body?: unknown): Promise<void> =>
    set({ changed: await ask(letterheadSchema, method, `/api/letterhead${path}`, body) });
  const form = useForm('letterhead', { name });
  const save = form.submitting(async (values) => {
    await change('POST', '', values);
    form.reset();
  });
  const chooseLogo = (file: File): void =>
    file.size > MAX_LOGO ? fail(LOGO_TOO_LARGE) : void change('POST', '/logo', file).catch(fail);
  const savePack = (): void =>
    void fetchFile('/api/documents/papiersatz').then(
      (file) => saveFile(file, 'Papiersatz.pdf'),
      fail,
    );
  return (
    <>
      {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
      <FormPanel title="Kopf jeder gedruckten Seite" area={{ name: 'letterhead' }} onSubmit={save}>
        <FieldRow>
          <Field {...form.field('name')} label="Name der Organisation" />
          {form.edited.length > 0 && <Due>nicht gespeichert</Due>}
          <Button variant="contained" onClick={save}>
            Speichern
          </Button>
        </FieldRow>
        <FieldRow>
          {logo && (
            <Box
              component="img"
              src={logo.url}
              alt="Logo"
              sx={{ height: 48, maxWidth: 200, objectFit: 'contain', bgcolor: 'white' }}
            />
          )}
          <FileButton accept="image/png,image/jpeg" onFile={chooseLogo}>
            Logo wählen …
          </FileButton>
          {logo && (
            <Button onClick={() => void change('DELETE', '/logo').catch(fail)}>
              Logo entfernen
            </Button>
          )}
        </FieldRow>
      </FormPanel>
      <PassphrasePanel />
      <Panel
        title="Papier für den Ausfall"
        size="fixed"
        tools={
          <>
            <Spacer />
            <Button variant="outlined" onClick={savePack}>
              Papiersatz speichern
            </Button>
          </>
        }
      >
        <Hint sx={{ pt: 0 }}>
          Alle Vordrucke leer in einem PDF. Drucken Sie ihn jetzt und legen Sie ihn in den ELW.
        </Hint>
      </Panel>
    </>
  );
}
