import Close from '@mui/icons-material/Close';
import { Button, styled, Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { z } from 'zod';
import { checklistsAt, progressOf } from '../../shared/coordination/checklists/checklists';
import { IconAction } from '../controls/icon-action';
import { FieldRow, Hint, Key, Scroller, Spacer } from '../controls/layout';
import { ReferenceCards } from '../coordination/alerting/reference-cards';
import { Checklists } from '../coordination/checklists/checklist-panel';
import { ContactList } from '../coordination/directory/contact-list';
import { useSeat } from '../shell/seat';
import { useIncident } from '../shell/session-context';
import { readStored, store, useStored } from '../shell/stored';
import { COLOURS, NARROW } from '../shell/theme';

const KEY = 'side-panel';
const tabSchema = z.enum(['checklists', 'cards', 'directory']);
export const SIDE_PANEL_KEY = 'Strg+L';

export function toggleSidePanel(): void {
  store(KEY, readStored(KEY, tabSchema) ? undefined : 'checklists');
}

/** It lies over the right-hand column, and takes a column of its own where there is room. */
const Aside = styled('aside')({
  position: 'absolute',
  inset: '0 0 0 auto',
  zIndex: 5,
  display: 'flex',
  flexDirection: 'column',
  width: 403,
  background: COLOURS.paper,
  border: `1px solid ${COLOURS.faint}`,
  borderRadius: 8,
  boxShadow: '-6px 0 14px #0003',
  overflow: 'hidden',
  '& .MuiTab-root': { minHeight: 34, minWidth: 0, padding: '0 10px' },
  '@media (min-width: 1760px)': { position: 'static', boxShadow: 'none' },
  [NARROW]: { position: 'static', order: -1, width: 'auto', height: 420, boxShadow: 'none' },
});

export function SidePanelButton(): ReactNode {
  const [checklist] = checklistsAt(useIncident(), useSeat().position);
  return (
    <Button
      aria-expanded={useStored(KEY, tabSchema) !== undefined}
      onClick={toggleSidePanel}
      sx={{ py: 0, gap: 0.75 }}
    >
      Checkliste {checklist && progressOf(checklist.items)} <Key>{SIDE_PANEL_KEY}</Key>
    </Button>
  );
}

export function SidePanel(): ReactNode {
  const tab = useStored(KEY, tabSchema);
  const lists = checklistsAt(useIncident(), useSeat().position);
  useHotkeys('escape', () => store(KEY, undefined), { enabled: tab !== undefined });
  if (!tab) return null;
  return (
    <Aside aria-label="Checklisten und Nachschlagen">
      <FieldRow sx={{ pr: 0.5 }}>
        <Tabs
          value={tab}
          onChange={(_event, chosen: string) => store(KEY, chosen)}
          sx={{ minHeight: 0 }}
        >
          <Tab value="checklists" label="Checklisten" />
          <Tab value="cards" label="Merkkarten" />
          <Tab value="directory" label="Verzeichnis" />
        </Tabs>
        <Spacer />
        <IconAction label="Leiste schließen" icon={Close} onClick={toggleSidePanel} />
      </FieldRow>
      <Scroller tabIndex={0}>
        {tab === 'checklists' && <Checklists lists={lists} />}
        {tab === 'checklists' && lists.length === 0 && (
          <Hint>Der Plan hat hierfür keine Liste.</Hint>
        )}
        {tab === 'cards' && <ReferenceCards />}
        {tab === 'directory' && <ContactList />}
      </Scroller>
    </Aside>
  );
}
