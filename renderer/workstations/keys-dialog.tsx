import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import { Key } from '../controls/layout';
import { Sheet } from '../controls/sheet';
import { AREAS } from './areas';
import { SCREEN_KEYS, SCREEN_LABELS, SCREENS } from './screen';

const KEYS = [
  ...SCREENS.map((screen) => ({ key: SCREEN_KEYS[screen], label: SCREEN_LABELS[screen] })),
  ...Object.values(AREAS),
  { key: 'Enter', label: 'Speichern und weiter' },
  { key: 'Tab', label: 'Vorschlag übernehmen und ins nächste Feld' },
  { key: 'Esc', label: 'Liste schließen, Zeilenentwurf verwerfen, zurück zum Eintrag' },
].filter(({ key }) => key);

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
