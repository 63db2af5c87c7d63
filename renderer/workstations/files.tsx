import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { AttachmentsPanel } from '../coordination/attachments/attachments-panel';
import { IvenaPanel, TablesPanel } from '../office/exports/export-panels';

export function FilesScreen(): ReactNode {
  return (
    <Columns>
      <Column share={3}>
        <AttachmentsPanel />
      </Column>
      <Column share={2}>
        <TablesPanel />
        <IvenaPanel />
      </Column>
    </Columns>
  );
}
