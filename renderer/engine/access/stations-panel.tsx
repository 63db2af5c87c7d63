import { Alert, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { nameStation } from '../../../shared/coordination/roster/commands';
import { stationName } from '../../../shared/coordination/roster/roster';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FileButton } from '../../controls/file-button';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow, Hint, Panel, Scroller, Spacer, Wrong } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { describeContact, useContacts } from '../../coordination/roster/contacts';
import { INCIDENT_FILES, useImport } from '../../office/storage/use-import';
import { saveCopy } from '../../scene/incident/save-copy';
import { IS_REMOTE } from '../../shell/access';
import { ask, incidentPath } from '../../shell/api';
import { useIncident, useSession, useStationId } from '../../shell/session-context';
import { JoinDialog } from './join-dialog';
import type { Network } from './use-network';

function NamingDialog({
  name,
  onClose,
}: {
  readonly name: string;
  readonly onClose: () => void;
}): ReactNode {
  const { submit } = useCommands();
  const form = useForm(null, { name });
  const save = form.submitting((values) => submit(nameStation.with(values), { done: onClose }));
  return (
    <FormDialog
      title="Wie heißt dieser ELW im Einsatz?"
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
    >
      <Field {...form.field('name')} label="Name" autoFocus />
    </FormDialog>
  );
}

export function StationsPanel({ view }: Network): ReactNode {
  const state = useIncident();
  const session = useSession();
  const { notify } = useCommands();
  const ownName = state.roster.get(useStationId() ?? '');
  const contacts = useContacts();
  const [dialog, open] = useDialog();
  const path = incidentPath(session.key);
  const fail = (error: unknown): void => notify(messageOf(error));

  return (
    <Panel
      title="ELW im Verbund"
      tools={
        !IS_REMOTE && (
          <>
            <Spacer />
            <Button onClick={() => open((close) => <JoinDialog onClose={close} />)}>
              Mit anderem ELW verbinden
            </Button>
          </>
        )
      }
    >
      <Scroller>
        <ListRow>
          <span className="main">
            <b>{ownName ?? 'Dieser ELW'}</b> <Faint>{ownName ? 'hier' : 'arbeitet allein'}</Faint>
          </span>
          {!IS_REMOTE && (
            <RowButton
              onClick={() => open((close) => <NamingDialog name={ownName ?? ''} onClose={close} />)}
            >
              Benennen
            </RowButton>
          )}
        </ListRow>
        {contacts.map((contact) => (
          <ListRow key={contact.stationId}>
            <b className="main">{contact.name}</b>
            {contact.linked ? describeContact(contact) : <Wrong>{describeContact(contact)}</Wrong>}
          </ListRow>
        ))}
        {view?.links.map(({ id, address, stationId }) => (
          <ListRow key={id}>
            <Faint className="main">
              Dieser ELW ruft {stationName(state, stationId)} unter {address}.
            </Faint>
            {!IS_REMOTE && (
              <RowButton
                onClick={() => void ask(z.unknown(), 'DELETE', `${path}/links/${id}`).catch(fail)}
              >
                Trennen
              </RowButton>
            )}
          </ListRow>
        ))}
      </Scroller>
      {dialog}
    </Panel>
  );
}

export function StickPanel(): ReactNode {
  const session = useSession();
  const { act, notify } = useCommands();
  const stationId = useStationId();
  const [result, setResult] = useState<{ severity: 'info' | 'error'; text: string }>();
  const save = (): void => {
    if (!session.state.roster.has(stationId ?? '')) act(nameStation.with({}));
    saveCopy(session).catch((error: unknown) => notify(messageOf(error)));
  };
  const [dialog, merge] = useImport({
    into: session.key,
    onStart: () => setResult({ severity: 'info', text: 'Die Datei wird eingelesen …' }),
    onDone: ({ added }) =>
      setResult({
        severity: 'info',
        text:
          added > 0
            ? `${counted(added, 'Eintrag', 'Einträge')} übernommen.`
            : 'Die Datei enthält nichts Neues.',
      }),
    onFailure: (text) => setResult({ severity: 'error', text }),
  });
  return (
    <Panel title="Ohne Netz: USB-Stick" size="fixed">
      <Hint sx={{ pt: 0 }}>
        Hier speichern, am anderen ELW zusammenführen, und umgekehrt. Wiederholen schadet nicht.
      </Hint>
      <FieldRow sx={{ px: 1.25, pb: 1 }}>
        <Button variant="outlined" onClick={save}>
          Für anderen ELW speichern
        </Button>
        <FileButton accept={INCIDENT_FILES} onFile={merge}>
          Datei zusammenführen …
        </FileButton>
      </FieldRow>
      {result && <Alert severity={result.severity}>{result.text}</Alert>}
      {dialog}
    </Panel>
  );
}
