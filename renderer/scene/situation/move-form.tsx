import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { Choice } from '../../../shared/base/text/names';
import { readChoice, readCount } from '../../../shared/base/text/read-typed';
import { CATEGORY_CHOICES } from '../../../shared/base/triage/choices';
import { RELEASE_LABELS, RELEASES, type Release } from '../../../shared/scene/patients/record';
import { moveCount } from '../../../shared/scene/situation/commands';
import { sourceChoices } from '../../../shared/scene/transports/choices';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

const AREA = { name: 'move' };

export function MoveForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(AREA.name, { count: '1', category: '', from: '', to: '', time: '' });
  const sections = sourceChoices(state);
  const targets: Choice<{ toId: string } | { how: Release }>[] = [
    ...sections.map((section) => ({ ...section, value: { toId: section.value } })),
    ...RELEASES.map((how) => ({ value: { how }, label: RELEASE_LABELS[how] })),
  ];
  const save = form.submitting((values) => {
    const command = moveCount.with({
      count: readCount(values.count, 'count'),
      ...readChoice(values.category, CATEGORY_CHOICES, 'category'),
      fromId: readChoice(values.from, sections, 'from'),
      ...readChoice(values.to, targets, 'to'),
    });
    submit(command, { at: typedTime(state, values.time), done: () => form.reset() });
  });
  return (
    <FormPanel
      title="Ohne Karte verlegen oder übergeben"
      area={AREA}
      hint="für Abschnitte, die nur Zahlen melden"
      onSubmit={save}
    >
      <FieldRow>
        <Field {...form.field('count')} label="Anzahl" width={76} numeric />
        <ChoiceField
          {...form.field('category')}
          label="Kategorie"
          choices={CATEGORY_CHOICES}
          width={120}
        />
        <ChoiceField {...form.field('from')} label="Aus" choices={sections} />
        <ChoiceField {...form.field('to')} label="Wohin" choices={targets} />
        <TimeField {...form.field('time')} />
        <Button variant="contained" onClick={save}>
          Buchen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
