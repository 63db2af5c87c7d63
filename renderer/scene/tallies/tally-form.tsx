import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { readChoice, readCount } from '../../../shared/base/text/read-typed';
import { COUNT_LABELS } from '../../../shared/base/triage/categories';
import { markTally } from '../../../shared/scene/tallies/commands';
import { tallies, TALLY_CATEGORIES } from '../../../shared/scene/tallies/tally';
import { sourceChoices } from '../../../shared/scene/transports/choices';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';

const AREA = { name: 'tally' };
const BLANK = { team: '', section: '', red: '', yellow: '', green: '', dead: '', time: '' };

export function TallyForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(AREA.name, BLANK);
  const sections = sourceChoices(state);
  const teams = [...new Set(tallies(state).map(({ team }) => team))].map((team) => ({
    value: team,
    label: team,
  }));
  const save = form.submitting((values) => {
    const sectionId = readChoice(values.section, sections, 'section');
    const strokes = Object.fromEntries(
      TALLY_CATEGORIES.map((category) => [category, readCount(values[category], category)]),
    );
    const done = (): void => {
      form.reset();
      focusArea(AREA.name);
    };
    submit(markTally.with({ team: values.team, sectionId, ...strokes }), {
      at: typedTime(state, values.time),
      done,
    });
  });
  return (
    <FormPanel
      title="Ergebnis eines Teams"
      area={AREA}
      hint="wird zu seiner Strichliste hinzugezählt"
      onSubmit={save}
    >
      <FieldRow>
        <ChoiceField {...form.field('team')} label="Team" choices={teams} free />
        <ChoiceField {...form.field('section')} label="Abschnitt" choices={sections} />
        {TALLY_CATEGORIES.map((category) => (
          <Field
            key={category}
            {...form.field(category)}
            label={COUNT_LABELS[category]}
            placeholder="0"
            width={96}
            numeric
          />
        ))}
        <TimeField {...form.field('time')} />
        <Button variant="contained" onClick={save}>
          Hinzuzählen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
