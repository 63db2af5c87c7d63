import { Alert, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { inCare, isDead, theDead } from '../../../shared/scene/patients/in-care';
import { isOnScene, type Patient } from '../../../shared/scene/patients/patients';
import { arrivedAt, cameFrom, whereabouts } from '../../../shared/scene/patients/whereabouts';
import { forensicsHint } from '../../../shared/scene/situation/figures';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Faint, Panel } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { CountedDeadRow, FormalitiesDone, NextFormality } from '../deaths/formalities';
import { PatientButton } from './patient-button';
import { ReleaseDialog } from './release-dialog';
import { TriageLabel } from './triage-label';

interface Props {
  readonly title: string;
  readonly people: readonly Patient[];
  readonly action: string;
  readonly empty: string;
  readonly children?: ReactNode;
}

/** Who came, from where, and where they went. Those still here come first. */
function Register({ title, people, action, empty, children }: Props): ReactNode {
  const state = useIncident();
  const [dialog, open] = useDialog();
  const columns: readonly TableColumn<Patient>[] = [
    {
      title: 'Person',
      cell: (patient) => (
        <>
          <PatientButton patient={patient} /> {patient.identity.name}
        </>
      ),
    },
    { title: 'Kategorie', kind: 'tight', cell: ({ triage }) => <TriageLabel triage={triage} /> },
    {
      title: 'Eingang',
      cell: (patient) =>
        joined([incidentTime(state, arrivedAt(patient)), cameFrom(state, patient)], ' aus '),
    },
    {
      title: 'Verbleib',
      cell: (patient) => (
        <>
          {joined([whereabouts(state, patient), patient.release?.to], ': ')}
          {isDead(patient) && <FormalitiesDone patient={patient} />}
        </>
      ),
    },
    {
      title: '',
      kind: 'actions',
      cell: (patient) => (
        <Stack spacing={0.5} useFlexGap>
          {isDead(patient) && <NextFormality patient={patient} />}
          {isOnScene(patient) && (
            <RowButton
              aria-label={`${action} ${patient.label}`}
              onClick={() => open((close) => <ReleaseDialog patient={patient} onClose={close} />)}
            >
              {action}
            </RowButton>
          )}
        </Stack>
      ),
    },
  ];
  const here = people.filter(isOnScene);
  return (
    <Panel
      title={title}
      tools={
        <Faint>
          {people.length} erfasst, {here.length} noch vor Ort
        </Faint>
      }
    >
      {children}
      <DataTable
        columns={columns}
        rows={[...here, ...people.filter((patient) => !isOnScene(patient))]}
        keyOf={({ id }) => id}
        empty={empty}
      />
      {dialog}
    </Panel>
  );
}

export function CareList(): ReactNode {
  const empty =
    'Wer oben als WEISS oder in einem Abschnitt der Art Betreuung erfasst wird, steht hier. Ohne Karte genügt der Name.';
  return (
    <Register title="Betreuung" people={inCare(useIncident())} action="Ausgang" empty={empty} />
  );
}

export function DeadList(): ReactNode {
  const state = useIncident();
  const hint = forensicsHint(state);
  return (
    <Register
      title="Verstorbene"
      people={theDead(state)}
      action="Übergabe"
      empty="Niemand ist mit Karte als SCHWARZ erfasst."
    >
      {hint && <Alert severity="warning">{hint}</Alert>}
      <CountedDeadRow />
    </Register>
  );
}
