import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { answerDoubt } from '../../shared/doubts/commands';
import type { Doubt, Effect } from '../../shared/doubts/doubt';
import { incidentTime } from '../../shared/incident/incident';
import { sectionName } from '../../shared/sections/section';
import { readChoice, readCount } from '../../shared/text/read-typed';
import { hospitalChoices, vehicleChoices } from '../../shared/transports/choices';
import { COUNT_LABELS } from '../../shared/triage/categories';
import { ChoiceField } from '../controls/choice-field';
import { Field } from '../controls/field';
import { FormDialog } from '../controls/form-dialog';
import { FieldRow } from '../controls/layout';
import { useForm } from '../controls/use-form';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';

interface Props {
  readonly doubt: Doubt;
  readonly effect: Extract<Effect, { records: 'departures' }>;
  readonly input: { readonly key: string; readonly answer: string };
  readonly onClose: () => void;
}

export function DeparturesDialog({ doubt, effect, input, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useDesk();
  const form = useForm(null, { hospital: '', count: String(effect.count), vehicle: '' });
  const hospitals = hospitalChoices(state, effect.category, doubt.sectionId);
  const save = form.submitting(({ hospital, count, vehicle }) => {
    const hospitalId = readChoice(hospital, hospitals, 'hospital');
    const command = answerDoubt.with({
      ...input,
      hospitalId,
      vehicle,
      count: readCount(count, 'count'),
    });
    submit(command, { done: onClose });
  });
  return (
    <FormDialog title="Abfahrt nachtragen" action="Abgefahren" onSubmit={save} onClose={onClose}>
      <Typography sx={{ mb: 1 }}>
        {COUNT_LABELS[effect.category]} aus {sectionName(state, doubt.sectionId)}, vor der Meldung
        von {incidentTime(state, doubt.at)}. Bei mehreren Zielen bitte je Ziel antworten.
      </Typography>
      <FieldRow>
        <ChoiceField
          {...form.field('hospital')}
          label="Krankenhaus"
          choices={hospitals}
          grow={2}
          autoFocus
        />
        {effect.count > 1 && <Field {...form.field('count')} label="Anzahl" width={76} numeric />}
        <ChoiceField
          {...form.field('vehicle')}
          label="Rettungsmittel"
          choices={vehicleChoices(state)}
          free
        />
      </FieldRow>
    </FormDialog>
  );
}
