import type { ReactNode } from 'react';
import { storageSchema, type Storage } from '../../../shared/engine/protocol/storage';
import { Field } from '../../controls/field';
import { Faint, FieldRow } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import type { FieldState } from '../../controls/use-form';
import { ask } from '../../shell/api';

export const loadStorage = (): Promise<Storage> => ask(storageSchema, 'GET', '/api/storage');

export function FolderField({
  label,
  offered,
  ...field
}: FieldState & { readonly label: string; readonly offered: readonly string[] }): ReactNode {
  return (
    <>
      <FieldRow sx={{ mt: 0.5 }}>
        <Field {...field} label={label} placeholder="etwa E:\" autoFocus />
      </FieldRow>
      <FieldRow sx={{ flexWrap: 'wrap', gap: 0.5 }}>
        {offered.length === 0 && (
          <Faint>Kein Stick gefunden. Stecken Sie einen ein, oder tippen Sie den Ordner.</Faint>
        )}
        {offered.map((folder) => (
          <RowButton key={folder} onClick={() => field.onChange(folder)}>
            {folder}
          </RowButton>
        ))}
      </FieldRow>
    </>
  );
}
