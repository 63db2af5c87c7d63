import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted, joined, quoted } from '../../../shared/base/text/phrases';
import {
  annexedFiles,
  describeSize,
  isErased,
  type Attachment,
} from '../../../shared/coordination/attachments/attachment';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { DataTable } from '../../controls/data-table';
import { FileButton } from '../../controls/file-button';
import { Due, Hint, Panel, Spacer } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { TickBox } from '../../controls/tick-box';
import { StrikeButton } from '../../scene/logbook/strike-button';
import { fetchFile, incidentPath, saveFile } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { percentOf, useUploads } from '../../shell/uploads';
import { attach } from './attach';
import { useAwaited } from './use-awaited';

export function AttachmentsPanel(): ReactNode {
  const state = useIncident();
  const session = useSession();
  const { notify } = useCommands();
  const [personal, setPersonal] = useState(false);
  const uploads = useUploads();
  const awaited = useAwaited();
  const receivedOf = (file: Attachment): number | undefined =>
    awaited.find(({ id }) => id === file.id)?.received;
  const fail = (error: unknown): void => notify(messageOf(error));
  const add = (file: File): void =>
    void attach(session, file, { use: 'annex', personal }).catch(fail);
  const save = ({ id, name }: Attachment): void =>
    void fetchFile(`${incidentPath(session.key)}/files/${encodeURIComponent(id)}`).then(
      (file) => saveFile(file, name),
      fail,
    );
  const inReport = (file: Attachment): string => {
    if (isErased(state, file)) return 'mit den Personalien gelöscht';
    const received = receivedOf(file);
    if (received !== undefined)
      return `nur aufgeführt, kommt noch vom anderen ELW (${percentOf(received, file.size)})`;
    const extent =
      file.kind === 'other'
        ? 'nur aufgeführt, kein lesbares PDF oder Bild'
        : counted(file.pages, 'Seite', 'Seiten');
    return joined([extent, file.personal && 'mit Personalien']);
  };
  const tools = (
    <>
      <Spacer />
      <TickBox checked={personal} onChange={setPersonal}>
        Nächste Datei ist personenbezogen
      </TickBox>
      <FileButton onFile={add}>Datei beifügen …</FileButton>
    </>
  );
  return (
    <Panel title="Anlagen" tools={tools}>
      {uploads.map(({ id, name, size, sent, stalled }) => (
        <Hint key={id}>
          <Due>
            {quoted(name)} wird übertragen: {percentOf(sent, size)}
            {stalled && ', wartet auf Verbindung'}
          </Due>
        </Hint>
      ))}
      <DataTable
        columns={[
          { title: 'Zeit', kind: 'tight', cell: ({ at }) => incidentTime(state, at) },
          { title: 'Datei', cell: ({ name }) => <b>{name}</b> },
          { title: 'Größe', kind: 'tight', cell: ({ size }) => describeSize(size) },
          { title: 'Im Abschlussbericht', cell: inReport },
          {
            title: '',
            kind: 'actions',
            cell: (file) => (
              <>
                {!isErased(state, file) && receivedOf(file) === undefined && (
                  <RowButton onClick={() => save(file)}>Speichern</RowButton>
                )}
                <StrikeButton lineId={file.id} />
              </>
            ),
          },
        ]}
        rows={annexedFiles(state)}
        keyOf={({ id }) => id}
        empty="Fügen Sie bei, was andere liefern: das Protokoll der Leitstelle, Fotos, gescannte Zettel. PDFs und Bilder werden in den Abschlussbericht eingebunden. Nur was als personenbezogen angekreuzt ist, lässt sich später löschen."
      />
    </Panel>
  );
}
