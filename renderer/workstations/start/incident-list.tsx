import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDateTime } from '../../../shared/base/time/format-time';
import type { IncidentSummary, Overview } from '../../../shared/engine/protocol/protocol';
import { FileButton } from '../../controls/file-button';
import { Due, Faint, Hint, Panel, Scroller, Spacer, Wrong } from '../../controls/layout';
import { Sheet } from '../../controls/sheet';
import { RescueButton } from '../../office/storage/rescue-dialog';
import { INCIDENT_FILES } from '../../office/storage/use-import';
import { ExerciseMark } from '../../scene/incident/exercise-mark';

interface Props {
  readonly overview: Overview;
  readonly onOpen: (key: string) => void;
  readonly onFile: (file: File) => void;
}

function IncidentRow({
  incident,
  onOpen,
}: Pick<Props, 'onOpen'> & { incident: IncidentSummary }): ReactNode {
  if (!incident.readable) {
    return (
      <tr>
        <td colSpan={3}>
          <Wrong>{incident.problem}</Wrong>
        </td>
        <td className="actions">
          <RescueButton incidentKey={incident.key} />
        </td>
      </tr>
    );
  }
  const { key, title, openedAt, zone, exercise, closed } = incident;
  return (
    <tr>
      <td className="tight">{formatDateTime(openedAt, zone)}</td>
      <th scope="row">
        {exercise && <ExerciseMark />} {title}
      </th>
      <td className="tight">{closed ? <Faint>abgeschlossen</Faint> : <Due>läuft</Due>}</td>
      <td className="actions">
        <Button variant="outlined" onClick={() => onOpen(key)}>
          Öffnen
        </Button>
      </td>
    </tr>
  );
}

export function IncidentList({ overview, onOpen, onFile }: Props): ReactNode {
  const exercises = overview.incidents.filter((incident) => incident.readable && incident.exercise);
  const real = overview.incidents.filter((incident) => !exercises.includes(incident));
  const list = (incidents: readonly IncidentSummary[]): ReactNode => (
    <Scroller>
      <Sheet>
        <tbody>
          {incidents.map((incident) => (
            <IncidentRow key={incident.key} incident={incident} onOpen={onOpen} />
          ))}
        </tbody>
      </Sheet>
    </Scroller>
  );
  const tools = (
    <>
      <Spacer />
      <FileButton accept={INCIDENT_FILES} onFile={onFile}>
        Einsatzdatei öffnen …
      </FileButton>
    </>
  );
  return (
    <>
      <Panel title="Bisherige Einsätze" size="content" tools={tools}>
        {list(real)}
        {real.length === 0 && <Hint>Auf diesem Rechner gibt es noch keinen.</Hint>}
      </Panel>
      {exercises.length > 0 && (
        <Panel title="Bisherige Übungen" size="content">
          {list(exercises)}
        </Panel>
      )}
      <Faint>Die Einsatzdateien liegen in {overview.folder}</Faint>
    </>
  );
}
