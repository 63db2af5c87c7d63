import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { lazy } from '../../../shared/base/lazy';
import { choiceIfAny, readChoice, readCount } from '../../../shared/base/text/read-typed';
import { URGENCY_CHOICES } from '../../../shared/base/triage/choices';
import { readNeeds } from '../../../shared/scene/hospitals/special-places';
import {
  hospitalChoices,
  sourceChoices,
  vehicleChoices,
} from '../../../shared/scene/transports/choices';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { noteOnCallSign } from '../../../shared/scene/vehicles/lookalikes';
import { ChoiceField } from '../../controls/choice-field';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useStateWithUndelivered } from '../../shell/use-expected-state';
import { AREAS } from '../../shell/work-areas';
import { needsNote } from '../hospitals/place-notes';
import { BedField, readBed } from './bed-field';
import { useHappened } from './use-happened';

const { name: AREA } = AREAS.departure;
const BLANK = {
  section: '',
  category: '',
  hospital: '',
  vehicle: '',
  needs: '',
  time: '',
  count: '1',
  bed: '',
};

export function DepartureForm(): ReactNode {
  const state = useStateWithUndelivered();
  const form = useForm(AREA, BLANK);
  const sections = sourceChoices(state);
  const category = choiceIfAny(form.values.category, URGENCY_CHOICES)?.category;
  const from = choiceIfAny(form.values.section, sections);
  const hospitals = lazy(() => hospitalChoices(state, category, from));

  const { save, warnings } = useHappened(state, form, {
    read(values) {
      const sectionId = readChoice(values.section, sections, 'section');
      const urgency = readChoice(values.category, URGENCY_CHOICES, 'category');
      return recordDeparture.with({
        sectionId,
        ...urgency,
        count: urgency.category === 'green' ? readCount(values.count, 'count') : 1,
        hospitalId: readChoice(values.hospital, hospitals, 'hospital'),
        vehicle: values.vehicle,
        bed: readBed(values.bed),
        needs: readNeeds(values.needs, 'needs'),
      });
    },
    done() {
      form.reset('section');
      focusArea(AREA);
    },
  });

  return (
    <FormPanel title="Abfahrt erfassen" area={AREAS.departure} onSubmit={save}>
      <FieldRow>
        <ChoiceField {...form.field('section')} label="Abschnitt" choices={sections} grow={2} />
        <ChoiceField
          {...form.field('category')}
          label="Kategorie"
          choices={URGENCY_CHOICES}
          width={100}
        />
        <ChoiceField {...form.field('hospital')} label="Krankenhaus" choices={hospitals} grow={3} />
        <BedField
          {...form.field('bed')}
          hospitalId={choiceIfAny(form.values.hospital, hospitals)}
          sectionId={from}
          category={category}
        />
      </FieldRow>
      <FieldRow>
        <ChoiceField
          {...form.field('vehicle')}
          note={noteOnCallSign(state, form.values.vehicle)}
          label="Rettungsmittel"
          choices={() => vehicleChoices(state)}
          free
        />
        <Field {...form.field('needs')} note={needsNote(form.values.needs)} label="Spezialplatz" />
        <TimeField {...form.field('time')} />
        {category === 'green' && (
          <Field {...form.field('count')} label="Anzahl" width={66} numeric />
        )}
        <Button variant="contained" onClick={save}>
          Abgefahren
        </Button>
      </FieldRow>
      {warnings}
    </FormPanel>
  );
}
