import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { readNeeds } from '../../shared/hospitals/special-places';
import { readChoice } from '../../shared/text/read-typed';
import { hospitalChoices, sourceChoices, URGENCY_CHOICES } from '../../shared/transports/choices';
import { recordDeparture } from '../../shared/transports/commands';
import { ChoiceField } from '../controls/choice-field';
import { Field } from '../controls/field';
import { FieldRow, Panel } from '../controls/layout';
import { TimeField, typedTime } from '../controls/time-field';
import { useForm } from '../controls/use-form';
import { focusArea, WorkArea } from '../controls/work-area';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';
import { AREAS } from '../workstations/areas';

const { name: AREA, key: HOTKEY } = AREAS.departure;
const BLANK = { section: '', category: '', hospital: '', vehicle: '', needs: '', time: '' };

export function DepartureForm(): ReactNode {
  const state = useIncident();
  const { submit } = useDesk();
  const form = useForm(AREA, BLANK);
  const sections = sourceChoices(state);
  const hospitals = hospitalChoices(state, form.values);

  const save = form.submitting((values) => {
    const command = recordDeparture.with({
      sectionId: readChoice(values.section, sections, 'section'),
      ...readChoice(values.category, URGENCY_CHOICES, 'category'),
      hospitalId: readChoice(values.hospital, hospitals, 'hospital'),
      vehicle: values.vehicle,
      needs: readNeeds(values.needs, 'needs'),
    });
    const done = (): void => {
      form.reset('section');
      focusArea(AREA);
    };
    submit(command, { at: typedTime(state, values.time), done });
  });

  return (
    <Panel title="Abfahrt erfassen" hotkey={HOTKEY} size="fixed">
      <WorkArea area={AREA} label="Abfahrt" onSubmit={save} sx={{ pt: 0.5 }}>
        <FieldRow>
          <ChoiceField {...form.field('section')} label="Abschnitt" choices={sections} grow={2} />
          <ChoiceField
            {...form.field('category')}
            label="Kategorie"
            choices={URGENCY_CHOICES}
            width={100}
          />
          <ChoiceField
            {...form.field('hospital')}
            label="Krankenhaus"
            choices={hospitals}
            grow={3}
          />
        </FieldRow>
        <FieldRow>
          <Field {...form.field('vehicle')} label="Rettungsmittel" />
          <Field {...form.field('needs')} label="Spezialplatz" />
          <TimeField {...form.field('time')} />
          <Button variant="contained" onClick={save}>
            Abgefahren
          </Button>
        </FieldRow>
      </WorkArea>
    </Panel>
  );
}
