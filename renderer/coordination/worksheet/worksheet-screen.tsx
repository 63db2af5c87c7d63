import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { changeWorksheet } from '../../../shared/coordination/worksheet/commands';
import {
  CONDITIONS,
  contactKey,
  hazardKey,
  HAZARDS,
  REACH,
  SERVICES,
  TICKED,
  WORKSHEET_LABELS,
  worksheetOf,
} from '../../../shared/coordination/worksheet/worksheet';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Column, Columns, Due, FieldRow, Panel, Scroller, Spacer } from '../../controls/layout';
import { Sheet } from '../../controls/sheet';
import { TickBox } from '../../controls/tick-box';
import { onEnter, useForm, type Form } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { COLOURS } from '../../shell/theme';
import { WindPanel } from '../map/wind-fields';

const CELL = {
  width: '100%',
  padding: '4px 6px',
  border: `1px solid ${COLOURS.rule}`,
  borderRadius: '4px',
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};

function Contacts({ form }: { readonly form: Form<Record<string, string>> }): ReactNode {
  return (
    <Sheet sx={{ '& input': CELL }}>
      <thead>
        <tr>
          {['Stelle', ...Object.values(REACH)].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.entries(SERVICES).map(([service, label]) => (
          <tr key={service}>
            <th scope="row" className="tight">
              {label}
            </th>
            {Object.keys(REACH)
              .map((reach) => form.field(contactKey(service, reach)))
              .map(({ name, value, onChange }) => (
                <td key={name}>
                  <input
                    {...{ name, value }}
                    aria-label={WORKSHEET_LABELS[name]}
                    maxLength={500}
                    onChange={({ target }) => onChange(target.value)}
                  />
                </td>
              ))}
          </tr>
        ))}
      </tbody>
    </Sheet>
  );
}

export function WorksheetScreen(): ReactNode {
  const { submit, act } = useCommands();
  const sheet = worksheetOf(useIncident());
  const form = useForm<Record<string, string>>('worksheet', sheet);
  const save = form.submitting((values) => {
    const changed = form.editedNow().filter((key) => values[key]?.trim() !== sheet[key]);
    if (changed.length > 0)
      submit(changeWorksheet.with(Object.fromEntries(changed.map((key) => [key, values[key]]))));
    form.reset();
  });
  const field = (key: keyof typeof CONDITIONS, rows?: number): ReactNode => (
    <Field
      {...form.field(key)}
      label={CONDITIONS[key]}
      rows={rows === undefined ? undefined : { min: rows }}
    />
  );
  const tools = (
    <>
      <Spacer />
      {form.edited.length > 0 && <Due>Enter speichert</Due>}
      <Button onClick={() => showDocument('arbeitsblatt')}>Drucken</Button>
    </>
  );
  return (
    // Saved on leaving a field, as the ticks are on a click.
    <Columns onBlur={save}>
      <Column share={2}>
        <WindPanel />
        <Panel title="Wetter und Gefahren">
          <Scroller>
            <WorkArea area="worksheet" label="Wetter und Gefahren" onSubmit={save}>
              <FieldRow>
                {field('weather')}
                {field('temperature')}
              </FieldRow>
              <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)', gap: 0.75 }}>
                {Object.entries(HAZARDS).map(([key, label]) => (
                  <TickBox
                    key={key}
                    checked={Boolean(sheet[hazardKey(key)])}
                    onChange={(ticked) =>
                      act(changeWorksheet.with({ [hazardKey(key)]: ticked ? TICKED : '' }))
                    }
                  >
                    {label}
                  </TickBox>
                ))}
              </Box>
              <FieldRow>{field('hazards', 3)}</FieldRow>
              <FieldRow>{field('notes', 3)}</FieldRow>
            </WorkArea>
          </Scroller>
        </Panel>
      </Column>
      <Column share={3}>
        <Panel title="Andere Dienste" tools={tools}>
          <Scroller onKeyDown={onEnter(save)}>
            <Contacts form={form} />
          </Scroller>
        </Panel>
      </Column>
    </Columns>
  );
}
