import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { setHandoverPoint } from '../../../shared/coordination/lebe/commands';
import { standing } from '../../../shared/record/facts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Faint, FieldRow, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useForm } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { StrikeButton } from '../../scene/logbook/strike-button';
import { useIncident } from '../../shell/session-context';

export function HandoverPanel(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('lebe-handover', { name: '' });
  const save = form.submitting((values) => {
    submit(setHandoverPoint.with(values));
    form.reset();
  });
  return (
    <Panel title="Übergabepunkte" tools={<Faint>von der Polizei geschützt</Faint>}>
      <WorkArea area="lebe-handover" label="Übergabepunkt" onSubmit={save} sx={{ pt: 0.5 }}>
        <FieldRow>
          <Field
            {...form.field('name')}
            label="Neuer Übergabepunkt"
            placeholder="z. B. Hinterhof"
          />
          <Button variant="outlined" onClick={save}>
            Hinzufügen
          </Button>
        </FieldRow>
      </WorkArea>
      <Scroller>
        {standing(state, state.handoverPoints).map(({ id, name, at }) => (
          <ListRow key={id}>
            <b className="main">{name}</b>
            <Faint>seit {incidentTime(state, at)}</Faint>
            <StrikeButton lineId={id} action="Aufheben" />
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
