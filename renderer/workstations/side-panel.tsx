import Close from '@mui/icons-material/Close';
import { Button, Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { z } from 'zod';
import { checklistsAt, progressOf } from '../../shared/coordination/checklists/checklists';
import { IconAction } from '../controls/icon-action';
import { Column, FieldRow, Hint, Key, Scroller, Spacer } from '../controls/layout';
import { plain } from '../controls/plain';
import { ReferenceCards } from '../coordination/alerting/reference-cards';
import { Checklists } from '../coordination/checklists/checklist-panel';
import { ContactList } from '../coordination/directory/contact-list';
import { useSeat } from '../shell/seat';
import { useIncident, useIncidentAfterPaint } from '../shell/session-context';
import { readStored, store, useStored } from '../shell/stored';
import { COLOURS, NARROW } from '../shell/theme';

const KEY = 'side-panel';
const tabSchema = z.enum(['checklists', 'cards', 'directory']);
export const SIDE_PANEL_KEY = 'Strg+L';

export function toggleSidePanel(): void {
  store(KEY, readStored(KEY, tabSchema) ? undefined : 'checklists');
}

/** A column of its own, for which the screen beside it makes room. */
const Aside = plain('aside', {
  flex: 'none',
  display: 'flex',
  flexDirection: 'column',
  width: 'clamp(300px, 100vw - 1340px, 403px)',
  background: COLOURS.paper,
  border: `1px solid ${COLOURS.faint}`,
  borderRadius: 8,
  overflow: 'hidden',
  '& .MuiTab-root': { minHeight: 34, minWidth: 0, padding: '0 5px', fontSize: 13 },
  [NARROW]: { order: -1, width: 'auto', height: 420 },
});

/** On a laptop the screen is drawn smaller beside the open panel, as its tables cannot get narrower. */
export const BesideSidePanel = plain(Column, {
  '&:has(+ aside)': {
    '@media (1100px < width < 1500px)': { zoom: 0.79 },
    '@media (1500px <= width < 1640px)': { zoom: 0.89 },
  },
});

export function SidePanelButton(): ReactNode {
  const [checklist] = checklistsAt(useIncidentAfterPaint(), useSeat().position);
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

function OwnChecklists(): ReactNode {
  const lists = checklistsAt(useIncident(), useSeat().position);
  return lists.length > 0 ? (
    <Checklists lists={lists} />
  ) : (
    <Hint>Der Plan hat hierfür keine Liste.</Hint>
  );
}

export function SidePanel(): ReactNode {
  const tab = useStored(KEY, tabSchema);
  // The focus rests in a field nearly always. An open dialog or list of choices takes the key first.
  useHotkeys('escape', () => store(KEY, undefined), {
    enabled: tab !== undefined,
    enableOnFormTags: true,
    ignoreEventWhen: () => document.querySelector('.MuiModal-root, [role=listbox]') !== null,
  });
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
        {tab === 'checklists' && <OwnChecklists />}
        {tab === 'cards' && <ReferenceCards />}
        {tab === 'directory' && <ContactList />}
      </Scroller>
    </Aside>
  );
}
