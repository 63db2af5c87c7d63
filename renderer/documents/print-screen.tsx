import { Checkbox, FormControlLabel, List, ListItemButton } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { FORM_TITLES, FORMS, type FormName } from '../../shared/documents/forms';
import { Column, Columns, Panel, Scroller } from '../controls/layout';
import { store, useStored } from '../station/stored';
import { showScreen } from '../workstations/screen';
import { DocumentPanel } from './document-panel';

const KEY = 'document';
const formSchema = z.enum(FORMS);

export function showDocument(form: FormName): void {
  store(KEY, form);
  showScreen('print');
}

export function PrintScreen(): ReactNode {
  const form = useStored(KEY, formSchema) ?? FORMS[0];
  const [edition, setEdition] = useState(0);
  const [personal, setPersonal] = useState(false);
  return (
    <Columns>
      <Column>
        <Panel title="Dokumente" size="content">
          <Scroller>
            <List component="div" disablePadding>
              {FORMS.map((name) => (
                <ListItemButton
                  key={name}
                  selected={name === form}
                  aria-pressed={name === form}
                  onClick={() => showDocument(name)}
                  sx={{ px: 1.25, py: 0.75 }}
                >
                  {FORM_TITLES[name]}
                </ListItemButton>
              ))}
            </List>
          </Scroller>
          <FormControlLabel
            label="Mit Personalien"
            control={
              <Checkbox
                size="small"
                checked={personal}
                onChange={({ target }) => setPersonal(target.checked)}
              />
            }
            sx={{ m: 0, borderTop: 1, borderColor: 'divider' }}
          />
        </Panel>
      </Column>
      <Column share={4.5}>
        <DocumentPanel
          key={`${form}/${edition}`}
          form={form}
          personal={personal}
          onRefresh={() => setEdition(edition + 1)}
        />
      </Column>
    </Columns>
  );
}
