import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import type { Command } from '../../../shared/record/define-command';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { spellCard } from '../../../shared/scene/patients/card';
import { joinRecords, updatePatient } from '../../../shared/scene/patients/commands';
import { isOnScene, requireCard, type Patient } from '../../../shared/scene/patients/patients';
import { describeFact, whereabouts } from '../../../shared/scene/patients/whereabouts';
import { Faint, FieldRow, Hint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { StrikeDialog } from '../logbook/strike-dialog';
import { CardDialog } from './card-dialog';
import { usePatientInForm } from './patient-form';
import { ReleaseDialog } from './release-dialog';
import { TriageLabel } from './triage-label';

function History({ patient }: { readonly patient: Patient }): ReactNode {
  const state = useIncident();
  const [dialog, open] = useDialog();
  const { id: patientId, history } = patient;
  const steps = [...Map.groupBy(history, ({ id }) => id)].flatMap(([id, facts]) => {
    const line = state.linesById.get(id);
    const text = joined(facts.map((fact) => describeFact(state, fact)));
    return line && text ? [{ line, text }] : [];
  });
  const askCard =
    (title: string, explanation: string, command: (card: string) => Command) => (): void =>
      open((onClose) => <CardDialog {...{ title, explanation, command, onClose }} />);
  const newCard = askCard(
    'Neue Karte',
    'Etwa nach der Dekontamination. Die alte Nummer findet die Person weiterhin.',
    (card) => updatePatient.with({ patientId, newCard: spellCard(card) }),
  );
  const join = askCard(
    'Zusammenführen',
    `Unter welcher Karte ist ${patient.label} noch erfasst? Beide zählen dann als eine Person.`,
    (card) => joinRecords.with({ patientId: requireCard(state, card).id, intoId: patientId }),
  );

  return (
    <>
      <ListRow data-marked>
        <span>
          <TriageLabel triage={patient.triage} />
        </span>
        <b className="main">{whereabouts(state, patient)}</b>
      </ListRow>
      <Scroller>
        {steps.map(({ line, text }) => (
          <ListRow key={line.id}>
            <span>{incidentTime(state, line.at)}</span>
            <span className="main">
              {text} <Faint>{line.author}</Faint>
            </span>
            <RowButton
              aria-label={`${line.number} streichen`}
              onClick={() => open((close) => <StrikeDialog line={line} onClose={close} />)}
            >
              Streichen
            </RowButton>
          </ListRow>
        ))}
      </Scroller>
      <FieldRow sx={{ p: 1, flexWrap: 'wrap', borderTop: 1, borderColor: 'divider' }}>
        <Button variant="outlined" onClick={newCard}>
          Neue Karte
        </Button>
        <Button variant="outlined" onClick={join}>
          Zusammenführen
        </Button>
        {isOnScene(patient) && (
          <Button
            variant="outlined"
            onClick={() => open((close) => <ReleaseDialog patient={patient} onClose={close} />)}
          >
            Entlassen, übergeben
          </Button>
        )}
      </FieldRow>
      {dialog}
    </>
  );
}

export function PatientHistory(): ReactNode {
  const patient = usePatientInForm();
  return (
    <Panel title="Verlauf der Person" tools={<b>{patient?.label}</b>}>
      {patient ? (
        <History patient={patient} />
      ) : (
        <Hint>Karte eingeben oder in der Liste eine Zeile wählen.</Hint>
      )}
    </Panel>
  );
}
