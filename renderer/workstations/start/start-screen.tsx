import Add from '@mui/icons-material/Add';
import { Alert, Box, Button, Stack, Typography } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { version } from '../../../package.json';
import iconUrl from '../../../resources/icons/icon.svg';
import { optionalName } from '../../../shared/base/fields';
import { LICENCES_PATH } from '../../../shared/base/licences';
import { messageOf, parseOrRefuse } from '../../../shared/base/refusal';
import {
  openedSchema,
  overviewSchema,
  type Overview,
} from '../../../shared/engine/protocol/protocol';
import { Field } from '../../controls/field';
import { Faint, FieldRow, Panel, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { Page } from '../../controls/page';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { WaitingTexts } from '../../coordination/radio/waiting-texts';
import { JoinDialog } from '../../engine/access/join-dialog';
import { OpenAlarms } from '../../office/alarm/open-alarms';
import { useAlarmSetup, useDivera } from '../../office/alarm/use-alarm-sources';
import type { AlarmSource } from '../../office/alarm/use-proposal';
import { useImport } from '../../office/storage/use-import';
import { plansFor, useLibrary } from '../../plans/use-library';
import { ask } from '../../shell/api';
import { saveDiagnosis } from '../../shell/diagnosis';
import { incidentLink, MASTER_DATA } from '../../shell/route';
import { showScreen } from '../../shell/screen';
import { changeSeat, useSeat } from '../../shell/seat';
import { useFetched } from '../../shell/use-fetched';
import { IncidentList } from './incident-list';
import { StartAlarm } from './start-alarm';

const loadOverview = (): Promise<Overview> => ask(overviewSchema, 'GET', '/api/incidents');

/** With `resume`, as on launch, it redirects to the running incident. */
export function StartScreen({ resume }: { readonly resume: boolean }): ReactNode {
  const { value: overview, problem: unreachable } = useFetched(loadOverview);
  const [problem, setProblem] = useState<string>();
  // One id for each kind of start, so that a second press opens the same incident.
  const [ids] = useState(() => new Map<string, string>());
  const [dialog, openDialog] = useDialog();
  const { library } = useLibrary();
  const { setup } = useAlarmSetup();
  const { value: divera } = useDivera();
  const [alarm, setAlarm] = useState<AlarmSource>();
  const form = useForm(null, { name: useSeat().name, plan: library?.usual ?? '' });
  const [importDialog, adopt] = useImport({
    onStart() {
      setProblem(undefined);
      changeSeat({ name: form.values.name.trim().slice(0, 120) });
      showScreen(undefined);
    },
    onDone: ({ key }) => location.assign(incidentLink(key)),
    onFailure: setProblem,
  });
  const running = resume ? overview?.running : undefined;

  useEffect(() => {
    if (running) location.replace(incidentLink(running));
  }, [running]);
  if (running || (resume && !overview && !unreachable)) return null;

  const takeSeat = (typed: string): string => {
    const name = parseOrRefuse(optionalName, typed);
    changeSeat({ name });
    showScreen(undefined);
    return name;
  };
  const open = (request: (author: string) => Promise<string>): (() => void) =>
    form.submitting(({ name }) => {
      request(takeSeat(name)).then(
        (key) => location.assign(incidentLink(key)),
        (error: unknown) => setProblem(messageOf(error)),
      );
    });
  const create = async (author: string, exercise?: string, drill = false): Promise<string> => {
    const kind = [exercise, drill].join();
    const id = ids.get(kind) ?? crypto.randomUUID();
    ids.set(kind, id);
    const request = { id, author, exercise, drill, plan: form.values.plan || undefined };
    return (await ask(openedSchema, 'POST', '/api/incidents', request)).key;
  };
  const start = (exercise?: string, drill = false): (() => void) =>
    open((author) => create(author, exercise, drill));

  return (
    <Page>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center', mb: 1 }}>
        <Box component="img" src={iconUrl} alt="" sx={{ width: 60 }} />
        <div>
          <Typography variant="h1">ELW</Typography>
          <Typography color="textSecondary">
            Einsatztagebuch, Lagetabelle und Krankenhausplätze, ohne Internet
          </Typography>
        </div>
        <Spacer />
        <Button
          variant="outlined"
          onClick={() => {
            changeSeat({ name: form.values.name.trim().slice(0, 120) });
            openDialog((close) => <JoinDialog onClose={close} />);
          }}
        >
          Einem Einsatz beitreten
        </Button>
        {dialog}
        {importDialog}
        <Button href={MASTER_DATA} variant="outlined">
          Stammdaten
        </Button>
      </Stack>
      {(problem ?? unreachable) && <Alert severity="error">{problem ?? unreachable}</Alert>}
      <WaitingTexts />
      <Panel
        title="Alarm"
        size="fixed"
        tools={
          <>
            <Faint>Ort, Stichwort und Namen können folgen.</Faint>
            <Spacer />
            {setup?.on && <Button onClick={() => setAlarm('')}>Alarmtext oder PDF …</Button>}
          </>
        }
      >
        <WorkArea area="start" label="Neuer Einsatz" onSubmit={start()} sx={{ pb: 1.5 }}>
          <FieldRow>
            <Field
              {...form.field('name')}
              label="Ihr Name"
              placeholder="steht an allem, was Sie eintragen"
              autoFocus
            />
            <Field
              {...form.field('plan')}
              label="Plan"
              width={290}
              options={plansFor(library, 'medical').map(({ id, title }) => ({
                value: id,
                label: title,
              }))}
            />
            <Button
              variant="contained"
              size="large"
              startIcon={<Add />}
              onClick={start()}
              sx={{ px: 5, fontSize: 17 }}
            >
              Neuer Einsatz
            </Button>
          </FieldRow>
        </WorkArea>
        {divera && <OpenAlarms divera={divera} onTake={setAlarm} />}
      </Panel>
      {setup && alarm !== undefined && (
        <StartAlarm
          incidents={overview?.incidents ?? []}
          source={alarm}
          plan={plansFor(library).find(({ id }) => id === form.values.plan)}
          labels={setup.labels}
          create={() => create(takeSeat(form.values.name))}
          onClose={() => setAlarm(undefined)}
        />
      )}
      <Panel
        title="Üben"
        size="fixed"
        tools={
          <Faint>
            Erfundene Lagen. Beim Durchspielen kommen die Funksprüche, und Sie tragen ein.
          </Faint>
        }
      >
        {overview?.exercises.map(({ name, title }) => (
          <ListRow key={name}>
            <b className="main">{title}</b>
            <Button
              variant="outlined"
              aria-label={`Durchspielen: ${title}`}
              onClick={start(name, true)}
            >
              Durchspielen
            </Button>
            <Button aria-label={`Fertig ansehen: ${title}`} onClick={start(name)}>
              Fertig ansehen
            </Button>
          </ListRow>
        ))}
      </Panel>
      {overview && (
        <IncidentList
          overview={overview}
          onOpen={(key) => open(() => Promise.resolve(key))()}
          onFile={adopt}
        />
      )}
      <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
        <Button
          onClick={() =>
            void saveDiagnosis().catch((error: unknown) => setProblem(messageOf(error)))
          }
          sx={{ fontWeight: 400 }}
        >
          Diagnose speichern
        </Button>
        <Spacer />
        <Faint>Version {version}</Faint>
        <Button href={LICENCES_PATH} target="_blank" sx={{ fontWeight: 400 }}>
          Lizenzen
        </Button>
      </Stack>
    </Page>
  );
}
