import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  CONTACT_LABELS,
  DIRECTORY,
  findContacts,
} from '../../../shared/office/master-data/directory';
import { Field } from '../../controls/field';
import { Faint, FieldRow, Hint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useForm } from '../../controls/use-form';
import { useMasterList } from '../../shell/use-master-list';

const DETAILS = ['channel', 'siren', 'pager', 'equipment', 'via'] as const;
const MAX_SHOWN = 100;

export function ContactList({ query = '' }: { readonly query?: string }): ReactNode {
  const { items, problem } = useMasterList(DIRECTORY);
  const form = useForm(null, { query });
  const found = findContacts(items, form.values.query);
  return (
    <>
      <FieldRow sx={{ p: 1.25 }}>
        <Field {...form.field('query')} label="Stelle oder Fahrzeug suchen" autoFocus />
      </FieldRow>
      {problem && <Alert severity="error">{problem}</Alert>}
      {found.length === 0 && (
        <Hint>
          {items.length > 0
            ? 'Dazu steht nichts im Verzeichnis. Ohne Suchwort sehen Sie alle Einträge.'
            : 'Das Verzeichnis ist leer. Es wird auf der Startseite unter Stammdaten gepflegt.'}
        </Hint>
      )}
      {found.slice(0, MAX_SHOWN).map((contact) => (
        <ListRow key={contact.id}>
          <div className="main">
            <b>{joined([contact.number, contact.name], ' ')}</b>
            <div>
              {joined(
                [
                  contact.phone,
                  contact.privatePhone && `privat ${contact.privatePhone}`,
                  contact.mobile && `mobil ${contact.mobile}`,
                ],
                ' · ',
              )}
            </div>
            <Faint>
              {joined(
                DETAILS.map((key) => contact[key] && `${CONTACT_LABELS[key]}: ${contact[key]}`),
                ' · ',
              )}
            </Faint>
          </div>
        </ListRow>
      ))}
      {found.length > MAX_SHOWN && <Hint>Weitere finden Sie mit einem Suchwort.</Hint>}
    </>
  );
}

interface Props {
  readonly query: string;
  readonly onClose: () => void;
}

export function ContactDialog({ query, onClose }: Props): ReactNode {
  return (
    <Dialog open onClose={onClose}>
      <DialogTitle>Alarmierungsverzeichnis</DialogTitle>
      <DialogContent sx={{ px: 1.75, py: 0 }}>
        <ContactList query={query} />
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Schließen</Button>
      </DialogActions>
    </Dialog>
  );
}
