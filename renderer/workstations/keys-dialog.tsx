import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import { Key } from '../controls/layout';
import { Sheet } from '../controls/sheet';
import { KEY_BINDINGS } from './keys';

const KEYS = [
  ...KEY_BINDINGS.filter(({ label }) => label),
  { key: 'Strg+1 … 6', label: 'Ansichten des Arbeitsplatzes' },
  { key: 'Enter', label: 'Speichern und weiter' },
  { key: 'Tab', label: 'Vorschlag übernehmen und ins nächste Feld' },
  { key: 'Esc', label: 'Liste schließen, zurück zum Eintrag' },
];

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog open onClose={onClose}>
      <DialogTitle>Tasten</DialogTitle>
      <DialogContent>
        <Sheet>
          <tbody>
            {KEYS.map(({ key, label }) => (
              <tr key={key}>
                <td className="tight">
                  <Key>{key}</Key>
                </td>
                <td>{label}</td>
              </tr>
            ))}
          </tbody>
        </Sheet>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Schließen</Button>
      </DialogActions>
    </Dialog>
  );
}
