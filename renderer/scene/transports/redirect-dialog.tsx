import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { readChoice } from '../../../shared/base/text/read-typed';
import { COUNT_LABELS } from '../../../shared/base/triage/categories';
import { hospitalName } from '../../../shared/scene/hospitals/hospital';
import { sectionName } from '../../../shared/scene/sections/section';
import { hospitalChoices } from '../../../shared/scene/transports/choices';
import { redirectTransport } from '../../../shared/scene/transports/commands';
import type { Transport } from '../../../shared/scene/transports/departure';
import { ChoiceField } from '../../controls/choice-field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { TimeField } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { useHappened } from './use-happened';

interface Props {
  readonly transport: Transport;
  readonly onClose: () => void;
}

export function RedirectDialog({ transport: { departure, assigned }, onClose }: Props): ReactNode {
  const state = useIncident();
  const form = useForm(null, { hospital: '', time: '' });
  const section = sectionName(state, departure.sectionId);
  const category = COUNT_LABELS[departure.category];
  const hospitals = hospitalChoices(state, departure.category, departure.quotaSectionId);
  const { save, warnings } = useHappened(state, form, {
    read: ({ hospital }) =>
      redirectTransport.with({
        departureId: departure.id,
        hospitalId: readChoice(hospital, hospitals, 'hospital'),
      }),
    done: onClose,
    lines: 3,
    belowList: true,
  });
  return (
    <FormDialog title="Transport umleiten" action="Umleiten" onSubmit={save} onClose={onClose}>
      <Typography sx={{ mb: 1 }}>
        {category} aus {section}, bisher nach {hospitalName(state, assigned.hospitalId)}
      </Typography>
      <FieldRow>
        <ChoiceField {...form.field('hospital')} label="Neues Ziel" choices={hospitals} autoFocus />
        <TimeField {...form.field('time')} />
      </FieldRow>
      {warnings}
    </FormDialog>
  );
}
