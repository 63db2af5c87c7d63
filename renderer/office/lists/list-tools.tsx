import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { isBedField } from '../../../shared/office/lists/headings';
import { cellOf, storedFields, type Values } from '../../../shared/office/lists/layout';
import { LAYOUTS, type ListName } from '../../../shared/office/lists/layouts';
import { DataTable } from '../../controls/data-table';
import { Due } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { useDialog } from '../../controls/use-dialog';
import { fetchFile, saveFile } from '../../shell/api';
import { ListDialog } from './list-dialog';
import { usePreview } from './use-preview';

interface Props {
  readonly list: ListName;
  readonly onStored: () => void;
  readonly onFailure: (error: unknown) => void;
}

function ImportDialog({
  list,
  onStored,
  onClose,
}: Omit<Props, 'onFailure'> & { readonly onClose: () => void }): ReactNode {
  const [source, setSource] = useState<Blob>();
  const [failure, setFailure] = useState<string>();
  const previewing = usePreview(list, source);
  const {
    rows = [],
    lines = [],
    columns = [],
    total = 0,
    added = 0,
    updated = 0,
  } = previewing.preview ?? {};
  const layout = LAYOUTS[list];
  const read = layout.fields
    .filter(({ key }) => columns.some(({ field }) => field === key))
    .map(({ key, partOf }) => partOf ?? key);
  const shown = storedFields(layout).filter(({ key }) => read.includes(key) || key === 'type');
  const store = (): void =>
    void previewing.store().then(
      () => {
        onStored();
        onClose();
      },
      (error: unknown) => setFailure(messageOf(error)),
    );
  return (
    <ListDialog
      {...{ layout, source, previewing, failure, onClose }}
      title={`${layout.title} einlesen`}
      summary={`${counted(total, 'Zeile', 'Zeilen')}: ${added} neu, ${updated} geändert`}
      onSource={setSource}
      onSubmit={store}
    >
      <DataTable
        columns={[
          { title: 'Zeile', kind: 'tight', cell: (_row, index) => lines[index] },
          ...shown.map((field) => ({
            title: field.title,
            cell: (row: Values) =>
              cellOf(field, row) ?? (isBedField(field.key) && <Due>unbekannt</Due>),
          })),
        ]}
        rows={rows}
        keyOf={layout.keyOf}
        empty="Noch ist keine Zeile zu übernehmen."
      />
    </ListDialog>
  );
}

/** Import and export buttons for a list of master data. */
export function ListTools({ list, onStored, onFailure }: Props): ReactNode {
  const [dialog, open] = useDialog();
  const download = (format: string, template: boolean) => (): void =>
    void fetchFile(`/api/lists/${list}?format=${format}&template=${String(template)}`).then(
      (file) => saveFile(file, `${template ? 'Vorlage ' : ''}${LAYOUTS[list].title}.${format}`),
      onFailure,
    );
  return (
    <>
      <Button
        variant="outlined"
        onClick={() =>
          open((close) => <ImportDialog list={list} onStored={onStored} onClose={close} />)
        }
      >
        Liste einlesen …
      </Button>
      <MenuButton
        label="Als Tabelle"
        items={[
          { label: 'Als XLSX speichern', run: download('xlsx', false) },
          { label: 'Als CSV speichern', run: download('csv', false) },
          { label: 'Vorlage zum Ausfüllen', detail: 'XLSX', run: download('xlsx', true) },
        ]}
      />
      {dialog}
    </>
  );
}
