import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { hospitalsUnwarned } from '../../../shared/coordination/cbrn/cbrn';
import { warnHospitals } from '../../../shared/coordination/cbrn/commands';
import { draftHospitalWarning } from '../../../shared/coordination/cbrn/wording';
import { latest } from '../../../shared/record/facts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow, Spacer } from '../../controls/layout';
import { useDraft, useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

export function HospitalWarningPanel(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('hospital-warning', { text: draftHospitalWarning(state) });
  const unsaved = useDraft('cbrn');
  const last = latest(state, state.hospitalWarnings);
  const send = form.submitting((values) => {
    if (Object.keys(unsaved).length > 0)
      throw new Refusal(
        'Unter „Gefahr“ steht noch Ungespeichertes. Bitte zuerst festhalten.',
        'text',
      );
    submit(warnHospitals.with(values));
    form.reset();
  });
  return (
    <FormPanel
      title="Kliniken warnen"
      area={{ name: 'hospital-warning' }}
      hint={last ? `zuletzt ${incidentTime(state, last.at)}` : 'früh, über die Leitstelle'}
      onSubmit={send}
    >
      <Field {...form.field('text')} label="An die Leitstelle" rows={{ min: 2, max: 5 }} />
      <FieldRow>
        {form.edited.length > 0 && <Button onClick={() => form.reset()}>Neu entwerfen</Button>}
        <Spacer />
        <Button
          variant="contained"
          color={hospitalsUnwarned(state) ? 'warning' : 'primary'}
          onClick={send}
        >
          Warnung abgesetzt
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
