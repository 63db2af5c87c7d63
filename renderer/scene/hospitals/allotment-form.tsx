import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { lazy } from '../../../shared/base/lazy';
import { choiceIfAny, readChoice, readCount } from '../../../shared/base/text/read-typed';
import { BED_CHOICES } from '../../../shared/base/triage/choices';
import { allotBeds, takeBedsBack } from '../../../shared/scene/hospitals/commands';
import { readSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { hospitalChoices, sourceChoices } from '../../../shared/scene/transports/choices';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useStateWithUndelivered } from '../../shell/use-expected-state';
import { AREAS } from '../../shell/work-areas';
import { placesNote } from './place-notes';

const { name: AREA } = AREAS.allotment;

export function AllotmentForm(): ReactNode {
  const state = useStateWithUndelivered();
  const { submit } = useCommands();
  const form = useForm(AREA, {
    section: '',
    category: '',
    hospital: '',
    count: '1',
    time: '',
    special: '',
  });
  const sections = sourceChoices(state);
  const hospitals = lazy(() =>
    hospitalChoices(state, choiceIfAny(form.values.category, BED_CHOICES)?.category),
  );

  const entering = (command: typeof allotBeds): (() => void) =>
    form.submitting((values) => {
      const input = {
        sectionId: readChoice(values.section, sections, 'section'),
        category: readChoice(values.category, BED_CHOICES, 'category').category,
        hospitalId: readChoice(values.hospital, hospitals, 'hospital'),
        count: readCount(values.count, 'count'),
        special: readSpecialPlaces(values.special, 'special'),
      };
      const done = (): void => {
        form.reset('section');
        focusArea(AREA);
      };
      submit(command.with(input), { at: typedTime(state, values.time), done });
    });

  return (
    <FormPanel title="Betten zuteilen" area={AREAS.allotment} onSubmit={entering(allotBeds)}>
      <FieldRow>
        <ChoiceField {...form.field('section')} label="Abschnitt" choices={sections} grow={2} />
        <ChoiceField
          {...form.field('category')}
          label="Kategorie"
          choices={BED_CHOICES}
          width={100}
        />
        <ChoiceField {...form.field('hospital')} label="Krankenhaus" choices={hospitals} grow={3} />
      </FieldRow>
      <FieldRow>
        <Field {...form.field('count')} label="Anzahl" width={76} numeric />
        <TimeField {...form.field('time')} />
        <Field
          {...form.field('special')}
          note={placesNote(form.values.special)}
          label="Spezialplatz"
        />
        <Button variant="contained" onClick={entering(allotBeds)} sx={{ ml: 'auto' }}>
          Zuteilen
        </Button>
        <Button variant="outlined" onClick={entering(takeBedsBack)}>
          Zurücknehmen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
