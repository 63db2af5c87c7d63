import { Box, Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import { Key } from '../controls/layout';
import { ListRow } from '../controls/list-row';
import { ANSWER_KEY } from '../coordination/radio/call-queue';
import { PhraseList } from '../engine/entry-line/phrase-list';
import { PRINT_NOW_KEY } from '../office/documents/print-now';
import { ACKNOWLEDGE_KEY } from '../scene/logbook/passed-messages';
import { KEY_BINDINGS } from './keys';

const KEYS = [
  ...KEY_BINDINGS.filter(({ label }) => label),
  { key: ACKNOWLEDGE_KEY, label: 'Weitergegebene Meldung quittieren' },
  { key: ANSWER_KEY, label: 'Sprechwunsch annehmen' },
  { key: PRINT_NOW_KEY, label: 'Stand drucken, um auf Papier weiterzuarbeiten' },
  { key: '?', label: 'Diese Liste, auch aus einem leeren Feld' },
  { key: 'Strg+1 … 6', label: 'Ansichten des Arbeitsplatzes' },
  { key: 'Alt+1 … 9', label: 'Auswahl unter der Zeile, oder neben dem Vorschlag' },
  { key: 'Alt+Enter', label: 'Eintrag nur als Text speichern' },
  { key: 'Enter', label: 'Speichern und weiter' },
  { key: 'Tab', label: 'Vorschlag übernehmen und ins nächste Feld' },
  { key: 'Esc', label: 'Liste schließen, zurück zum Eintrag' },
];

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog open maxWidth="lg" onClose={onClose}>
      <DialogTitle>Sätze und Tasten</DialogTitle>
      <DialogContent tabIndex={0}>
        <PhraseList />
        <Box component="dl" sx={{ columns: '330px', m: 0 }}>
          {KEYS.map(({ key, label }) => (
            <ListRow key={key} sx={{ breakInside: 'avoid' }}>
              <dt style={{ width: 84 }}>
                <Key>{key}</Key>
              </dt>
              <dd className="main" style={{ margin: 0 }}>
                {label}
              </dd>
            </ListRow>
          ))}
        </Box>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Schließen</Button>
      </DialogActions>
    </Dialog>
  );
}
