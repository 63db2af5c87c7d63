import { List, ListItemButton } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { FORM_TITLES, type FormName, FORMS } from '../../shared/documents/forms';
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
                  sx={{ px: 1.25 }}
                >
                  {FORM_TITLES[name]}
                </ListItemButton>
              ))}
            </List>
          </Scroller>
        </Panel>
      </Column>
      <Column share={5}>
        <DocumentPanel
          key={`${form}/${edition}`}
          form={form}
          onRefresh={() => setEdition(edition + 1)}
        />
      </Column>
    </Columns>
  );
}
