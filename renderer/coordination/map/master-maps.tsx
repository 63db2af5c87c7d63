import { Alert, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { describeSize } from '../../../shared/coordination/attachments/attachment';
import { mapFilesSchema, type MapFiles } from '../../../shared/coordination/map/map-files';
import { DataTable } from '../../controls/data-table';
import { FileButton } from '../../controls/file-button';
import { FormDialog } from '../../controls/form-dialog';
import { Due, Faint, Panel, Spacer, Wrong } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { ask } from '../../shell/api';
import { useMapFiles } from './use-map-files';

export function MasterMaps(): ReactNode {
  const { value, problem } = useMapFiles();
  const [{ changed, failure, busy }, set] = useState<{
    changed?: MapFiles;
    failure?: string;
    busy?: true;
  }>({});
  const [dialog, open] = useDialog();
  const maps = changed ?? value;
  const change = (method: string, path: string, file?: File): void => {
    set({ changed, busy: true });
    ask(mapFilesSchema, method, `/api/maps${path}`, file).then(
      (now) => set({ changed: now }),
      (error: unknown) => set({ changed, failure: messageOf(error) }),
    );
  };
  const confirm = (name: string): void =>
    open((close) => (
      <FormDialog
        title="Karte löschen?"
        action="Löschen"
        onClose={close}
        onSubmit={() => {
          change('DELETE', `/${encodeURIComponent(name)}`);
          close();
        }}
      >
        <Typography>„{name}“ wird von diesem Rechner gelöscht.</Typography>
      </FormDialog>
    ));
  const tools = (
    <>
      {busy && <Due>Einen Moment …</Due>}
      <Spacer />
      <FileButton
        accept=".mbtiles,.pmtiles"
        onFile={(file) => change('POST', `?name=${encodeURIComponent(file.name)}`, file)}
      >
        Karte hinzufügen …
      </FileButton>
    </>
  );
  return (
    <>
      {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
      <Panel title="Karten" size="content" tools={tools}>
        <DataTable
          columns={[
            { title: 'Datei', cell: ({ name }) => <b>{name}</b> },
            { title: 'Größe', cell: ({ size }) => describeSize(size) },
            {
              title: 'Gebiet',
              cell: ({
                bounds: [west = 0, south = 0, east = 0, north = 0] = [],
                problem: fileProblem,
              }) =>
                fileProblem ? (
                  <Wrong>{fileProblem}</Wrong>
                ) : (
                  `Breite ${south.toFixed(2)} bis ${north.toFixed(2)}, Länge ${west.toFixed(2)} bis ${east.toFixed(2)}`
                ),
            },
            {
              title: '',
              kind: 'actions',
              cell: ({ name }) => <RowButton onClick={() => confirm(name)}>Löschen</RowButton>,
            },
          ]}
          rows={maps?.files ?? []}
          keyOf={({ name }) => name}
          empty="Ohne Karte ist die Lagekarte eine Skizze auf einem Raster. Es passen MBTiles und PMTiles; das Handbuch sagt, woher."
        />
      </Panel>
      <Faint>Die Karten liegen in {maps?.folder} und lassen sich auch dorthin kopieren.</Faint>
      {dialog}
    </>
  );
}
