import { List, ListItemButton } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { formOf, FORMS, TOP_OF_MENU, type FormName } from '../../../shared/office/documents/forms';
import { documentOptionsSchema } from '../../../shared/office/documents/options';
import { numberedCards } from '../../../shared/scene/patients/card';
import { Field } from '../../controls/field';
import { Column, Columns, FieldRow, Key, Panel, Scroller } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { onEnter, useForm } from '../../controls/use-form';
import { incidentPath } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { showDocument, useShownDocument } from '../../shell/show-document';
import { NARROW } from '../../shell/theme';
import { useLastLooked } from '../briefing/last-looked';
import { DocumentPanel } from './document-panel';
import { PRINT_NOW_KEY } from './print-now';

const MENU = [...new Set([...TOP_OF_MENU, ...FORMS])];
const FIRST_CARDS = { first: '1', count: '20' };

function CardFields({
  onChosen,
}: {
  readonly onChosen: (cards: typeof FIRST_CARDS) => void;
}): ReactNode {
  const form = useForm(null, FIRST_CARDS);
  const choose = form.submitting((values) => {
    numberedCards(values.first, parseOrRefuse(documentOptionsSchema, values).count ?? 0);
    onChosen(values);
  });
  return (
    <FieldRow onKeyDown={onEnter(choose)} sx={{ pt: 1, pb: 0.5 }}>
      <Field
        {...form.field('first')}
        label="Erste Karte, dann Enter"
        placeholder="SE 1"
        width={170}
      />
      <Field {...form.field('count')} label="Anzahl" width={80} numeric />
    </FieldRow>
  );
}

export function PrintScreen(): ReactNode {
  const { key } = useSession();
  const { linesById } = useIncident();
  const { form, lineId = '' } = useShownDocument();
  const [since] = useLastLooked();
  const [edition, setEdition] = useState(0);
  const [personal, setPersonal] = useState(false);
  const [large, setLarge] = useState(false);
  const [cards, setCards] = useState(FIRST_CARDS);
  // Reset for each form, so that nobody mistakes a blank sheet for an empty incident.
  const [blankForm, setBlankForm] = useState<FormName>();

  const blank =
    blankForm === form ||
    form === 'papiersatz' ||
    (form === 'meldezettel' && !linesById.has(lineId));
  const query = new URLSearchParams({
    personal: String(personal),
    ...(large && formOf(form).forTheWall && { paper: 'a3' }),
    ...(form === 'einweisung' && since !== undefined && { since: String(since) }),
    ...(form === 'meldezettel' && !blank && { line: lineId }),
    ...(form === 'patientenkarten' && cards),
  });
  return (
    <Columns>
      <Column>
        <Panel title="Dokumente" size="content">
          <Scroller sx={{ [NARROW]: { maxHeight: 220 } }}>
            <List component="div" disablePadding>
              {MENU.map((name) => (
                <ListItemButton
                  key={name}
                  selected={name === form}
                  aria-pressed={name === form}
                  onClick={() => {
                    setBlankForm(undefined);
                    showDocument(name);
                  }}
                  sx={{
                    px: 1.25,
                    py: 0.25,
                    gap: 1,
                    fontSize: 13,
                    fontWeight: TOP_OF_MENU.includes(name) ? 700 : 400,
                  }}
                >
                  {formOf(name).title} {name === 'zwischenstand' && <Key>{PRINT_NOW_KEY}</Key>}
                </ListItemButton>
              ))}
            </List>
          </Scroller>
          <FieldRow sx={{ p: 1.25, borderTop: 1, borderColor: 'divider' }}>
            <TickBox checked={personal} onChange={setPersonal}>
              Mit Personalien
            </TickBox>
          </FieldRow>
        </Panel>
      </Column>
      <Column share={4.5}>
        <DocumentPanel
          key={`${form}/${edition}`}
          form={form}
          path={`${blank ? '/api' : incidentPath(key)}/documents/${form}?${query.toString()}`}
          onRefresh={() => setEdition(edition + 1)}
        >
          {form === 'patientenkarten' && <CardFields onChosen={setCards} />}
          {formOf(form).fillable && (
            <TickBox checked={blank} onChange={(ticked) => setBlankForm(ticked ? form : undefined)}>
              Leer
            </TickBox>
          )}
          {formOf(form).forTheWall && (
            <TickBox checked={large} onChange={setLarge}>
              A3
            </TickBox>
          )}
        </DocumentPanel>
      </Column>
    </Columns>
  );
}
