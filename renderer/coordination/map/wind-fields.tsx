import type { ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { noteWind } from '../../../shared/coordination/map/commands';
import { windOf } from '../../../shared/coordination/map/map';
import { DIRECTIONS, windSchema } from '../../../shared/coordination/map/wind';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Due, FieldRow, Panel } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';

const CHOICES = [
  { value: '', label: '–' },
  ...DIRECTIONS.map((value) => ({ value, label: value })),
];

/** The one wind of the Lagekarte and the Arbeitsblatt. A direction is saved as it is chosen. */
export function WindPanel(): ReactNode {
  const { submit } = useCommands();
  const { from, strength } = windOf(useIncident());
  const form = useForm<Record<'from' | 'strength', string>>('wind', { from, strength });
  const save = form.submitting((values) => {
    submit(noteWind.with(parseOrRefuse(windSchema, values)));
    form.reset();
  });
  const choose = (chosen: string): void => {
    form.fill({ from: chosen });
    save();
  };
  return (
    <Panel title="Wind" size="fixed" tools={form.edited.length > 0 && <Due>Enter speichert</Due>}>
      <WorkArea area="wind" label="Wind" onSubmit={save} sx={{ pt: 0.5 }}>
        <FieldRow>
          <Field
            {...form.field('from')}
            onChange={choose}
            label="Wind aus"
            width={96}
            options={CHOICES}
          />
          <Field {...form.field('strength')} label="Stärke" placeholder="3 Bft" />
        </FieldRow>
      </WorkArea>
    </Panel>
  );
}
