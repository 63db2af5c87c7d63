import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted, joined } from '../../../shared/base/text/phrases';
import { fileStem } from '../../../shared/office/documents/file-stem';
import type { ExportFormat } from '../../../shared/office/exports/incident-tables';
import { describeOmissions, ivenaList } from '../../../shared/office/exports/ivena';
import { inquiries } from '../../../shared/scene/inquiries/inquiries';
import { people } from '../../../shared/scene/inquiries/people';
import { useCommands } from '../../controls/commands';
import { Faint, Panel, Scroller, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { Prose } from '../../controls/prose';
import { TickBox } from '../../controls/tick-box';
import { fetchFile, incidentPath, saveFile } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';

/** The formats that are a list for someone, and not the whole incident. */
const LISTS: Partial<Record<ExportFormat, { subject: string; extension: string; label: string }>> =
  {
    ivena: { subject: 'IVENA', extension: 'csv', label: 'Liste' },
    auskunft: { subject: 'Auskunftsstelle', extension: 'xlsx', label: 'Tabelle' },
  };

function SaveButton({
  format,
  personal = false,
}: {
  readonly format: ExportFormat;
  readonly personal?: boolean;
}): ReactNode {
  const session = useSession();
  const { notify } = useCommands();
  const list = LISTS[format];
  const subject = joined([list?.subject ?? 'Daten', personal && 'mit Personalien'], ' ');
  const extension = list?.extension ?? format;
  async function save(): Promise<void> {
    await session.settled();
    const file = await fetchFile(
      `${incidentPath(session.key)}/exports/${format}?personal=${String(personal)}`,
    );
    saveFile(file, `${fileStem(session.state, subject)}.${extension}`);
  }
  return (
    <Button
      variant="outlined"
      onClick={() => void save().catch((error: unknown) => notify(messageOf(error)))}
    >
      {list?.label ?? format.toUpperCase()} speichern
    </Button>
  );
}

const FORMATS = [
  ['xlsx', 'Arbeitsmappe mit einem Blatt je Tabelle'],
  ['csv', 'Alle Tabellen untereinander, für Excel'],
  ['json', 'Für andere Programme'],
] as const;

export function TablesPanel(): ReactNode {
  const [personal, setPersonal] = useState(false);
  const state = useIncident();
  const anyoneListed = people(state).length + inquiries(state).length > 0;
  const tools = (
    <>
      <Spacer />
      <TickBox checked={personal} onChange={setPersonal}>
        Mit Personalien
      </TickBox>
    </>
  );
  return (
    <Panel title="Der ganze Einsatz" size="fixed" tools={tools}>
      {FORMATS.map(([format, purpose]) => (
        <ListRow key={format}>
          <span className="main">{purpose}</span>
          <SaveButton format={format} personal={personal} />
        </ListRow>
      ))}
      {anyoneListed && (
        <ListRow>
          <span className="main">Für die Auskunftsstelle nur: wer wo ist, wer gesucht wird</span>
          <SaveButton format="auskunft" personal={personal} />
        </ListRow>
      )}
    </Panel>
  );
}

export function IvenaPanel(): ReactNode {
  const list = ivenaList(useIncident());
  const omissions = describeOmissions(list);
  const tools = (
    <>
      <Faint>{counted(list.rows.length, 'Karte', 'Karten')}</Faint>
      <Spacer />
      <SaveButton format="ivena" />
    </>
  );
  return (
    <Panel title="Patienten für IVENA MANV" tools={tools}>
      <Scroller tabIndex={0}>
        <Prose>
          Nur ROT, GELB und GRÜN, ohne Namen. Der Aufbau ist mit IVENA selbst nicht erprobt.
        </Prose>
        {omissions.length > 0 && <Prose sx={{ fontWeight: 700 }}>Nicht in der Liste:</Prose>}
        {omissions.map((line) => (
          <ListRow key={line}>{line}</ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
