import { Alert, Button, Typography } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../shared/base/refusal';
import { counted } from '../../shared/base/text/phrases';
import { accessSchema, type Access } from '../../shared/engine/protocol/network';
import { Field } from '../controls/field';
import { FormPanel } from '../controls/form-panel';
import { Hint } from '../controls/layout';
import { Page } from '../controls/page';
import { useForm } from '../controls/use-form';
import { setOwnGrant } from '../shell/access';
import { ask, NotAdmitted } from '../shell/api';
import { changeSeat, useSeat } from '../shell/seat';
import { useStoredCount } from '../shell/stored';
import { IncidentScreen } from './incident-screen';

const codeInAddress = (): string => /^#code=(\d+)$/.exec(location.hash)?.[1] ?? '';

function JoinScreen({ onJoined }: { readonly onJoined: (access: Access) => void }): ReactNode {
  const form = useForm(null, { name: useSeat().name, code: codeInAddress() });
  const waiting = useStoredCount('outbox/');
  const join = form.submitting(async (values) => {
    const access = await ask(accessSchema, 'POST', '/api/pair-seat', values);
    changeSeat({ name: values.name.trim() });
    history.replaceState(null, '', '/');
    onJoined(access);
  });
  return (
    <Page sx={{ maxWidth: 440 }}>
      <Typography variant="h1">ELW</Typography>
      {waiting > 0 && (
        <Alert severity="error">
          {counted(waiting, 'Eingabe ist', 'Eingaben sind')} noch nicht gespeichert. Mit einem neuen
          Code für denselben Einsatz geht nichts verloren.
        </Alert>
      )}
      <FormPanel
        title="Am Einsatz anmelden"
        area={{ name: 'join' }}
        hint="Den Code nennt die Leitung."
        onSubmit={join}
      >
        <Field {...form.field('name')} label="Ihr Name" autoFocus />
        <Field {...form.field('code')} label="Code" placeholder="sechs Ziffern" numeric />
        <Button variant="contained" size="large" onClick={join}>
          Anmelden
        </Button>
      </FormPanel>
    </Page>
  );
}

/** The app on a paired device: the pairing form, then the one incident it was admitted to. */
export function RemoteApp(): ReactNode {
  const [access, setAccess] = useState<Access | 'none'>();
  const [problem, setProblem] = useState<string>();
  const enter = (given: Access): void => {
    setOwnGrant(given.grant);
    setAccess(given);
  };
  useEffect(() => {
    let timer: number | undefined;
    const attempt = (): void =>
      void ask(accessSchema, 'GET', '/api/access').then(
        (given) => (codeInAddress() ? setAccess('none') : enter(given)),
        (error: unknown) => {
          if (error instanceof NotAdmitted) setAccess('none');
          else timer = window.setTimeout(attempt, 1000);
          setProblem(messageOf(error));
        },
      );
    attempt();
    return () => clearTimeout(timer);
  }, []);

  if (access === 'none') return <JoinScreen onJoined={enter} />;
  if (access)
    return <IncidentScreen incidentKey={access.key} onRemoved={() => setAccess('none')} />;
  return (
    <Page>
      <Hint>{problem ?? 'Verbindung wird aufgebaut …'}</Hint>
    </Page>
  );
}
