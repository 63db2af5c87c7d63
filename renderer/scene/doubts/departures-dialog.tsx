import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { readChoice, readCount } from '../../../shared/base/text/read-typed';
import { COUNT_LABELS } from '../../../shared/base/triage/categories';
import { answerDoubt } from '../../../shared/scene/doubts/commands';
import type { Doubt, Effect } from '../../../shared/scene/doubts/doubt';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { sectionName } from '../../../shared/scene/sections/section';
import { hospitalChoices, vehicleChoices } from '../../../shared/scene/transports/choices';
import { noteOnCallSign } from '../../../shared/scene/vehicles/lookalikes';
import { ChoiceField } from '../../controls/choice-field';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { useHappened } from '../transports/use-happened';

interface Props {
  readonly doubt: Doubt;
  readonly effect: Extract<Effect, { records: 'departures' }>;
  readonly input: { readonly key: string; readonly answer: string };
  readonly onClose: () => void;
}

export function DeparturesDialog({ doubt, effect, input, onClose }: Props): ReactNode {
  const state = useIncident();
  const form = useForm(null, { hospital: '', count: String(effect.count), vehicle: '' });
  const hospitals = hospitalChoices(state, effect.category, doubt.sectionId);
  const { save, warnings } = useHappened(state, form, {
    read: ({ hospital, count, vehicle }) =>
      answerDoubt.with({
        ...input,
        hospitalId: readChoice(hospital, hospitals, 'hospital'),
        vehicle,
        count: readCount(count, 'count'),
      }),
    done: onClose,
    belowList: true,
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
          note={noteOnCallSign(state, form.values.vehicle)}
          label="Rettungsmittel"
          choices={vehicleChoices(state)}
          free
        />
      </FieldRow>
      {warnings}
    </FormDialog>
  );
}
