import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { callEvac, receiveMayday } from '../../../shared/coordination/lebe/commands';
import { evacUnits } from '../../../shared/coordination/lebe/lebe';
import { knownStations } from '../../../shared/scene/logbook/stations';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Faint, FieldRow, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { focusEntryLine, WorkArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';

export function MaydayForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('mayday', { from: '', text: '' });
  const save = form.submitting((values) => {
    submit(receiveMayday.with(values));
    form.reset();
  });
  return (
    <FormPanel
      title="Mayday"
      area={{ name: 'mayday' }}
      hint="eigene Kräfte melden Gefahr"
      onSubmit={save}
    >
      <FieldRow>
        <ChoiceField
          {...form.field('from')}
          label="Mayday von"
          choices={knownStations(state)}
          free
        />
        <Button variant="outlined" color="error" onClick={save}>
          Mayday aufnehmen
        </Button>
      </FieldRow>
      <Field {...form.field('text')} label="Was ist passiert?" />
    </FormPanel>
  );
}

export function EvacForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const [spared, setSpared] = useState<string[]>([]);
  const form = useForm(AREAS.evac.name, { text: '' });
  const call = form.submitting(({ text }) => {
    submit(callEvac.with({ text, spared }));
    form.reset();
    setSpared([]);
    focusEntryLine();
  });
  return (
    <Panel
      title="Evac"
      hotkey={AREAS.evac.key}
      tools={<Faint>Rückzug; erscheint an jedem Platz</Faint>}
    >
      <WorkArea area={AREAS.evac.name} label="Evac" onSubmit={call} sx={{ pt: 0.5 }}>
        <Field
          {...form.field('text')}
          label="Wer zieht sich wohin zurück?"
          placeholder="Sofort zurückziehen."
        />
        <Button variant="contained" color="error" size="large" onClick={call}>
          Evac auslösen
        </Button>
      </WorkArea>
      <Scroller>
        {evacUnits(state).map(({ id, name }) => (
          <ListRow key={id}>
            <TickBox
              className="main"
              checked={!spared.includes(id)}
              onChange={(concerned) =>
                setSpared(concerned ? spared.filter((other) => other !== id) : [...spared, id])
              }
            >
              {name}
            </TickBox>
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
