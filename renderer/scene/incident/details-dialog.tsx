import type { ReactNode } from 'react';
import { formatTactical } from '../../../shared/base/time/format-time';
import { changeDetails } from '../../../shared/scene/incident/commands';
import { DETAIL_LABELS, TEXT_DETAILS, type Details } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { incidentNow } from '../../shell/clock';
import { useIncident } from '../../shell/session-context';

export function DetailsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const { alarmAt, ...texts } = state.details;
  const defaults = {
    ...texts,
    alarmAt: alarmAt === null ? '' : formatTactical(alarmAt, state.zone),
  };
  const form = useForm('details', defaults);
  const close = (): void => {
    form.reset();
    onClose();
  };
  const save = form.submitting((values) => {
    const changes: Partial<Details> = {};
    for (const key of TEXT_DETAILS)
      if (values[key].trim() !== texts[key]) changes[key] = values[key];
    if (values.alarmAt !== defaults.alarmAt) {
      const given = values.alarmAt.trim() !== '';
      changes.alarmAt = given
        ? (typedTime(state, values.alarmAt, 'alarmAt') ?? incidentNow())
        : null;
    }
    if (Object.keys(changes).length > 0) submit(changeDetails.with(changes));
    close();
  });
  const text = (key: (typeof TEXT_DETAILS)[number]): ReactNode => (
    <Field {...form.field(key)} label={DETAIL_LABELS[key]} autoFocus={key === 'keyword'} />
  );
  return (
    <FormDialog title="Einsatzdaten" action="Speichern" onSubmit={save} onClose={close}>
      <FieldRow>
        {text('keyword')}
        {text('location')}
      </FieldRow>
      <FieldRow>
        {text('dispatchNumber')}
        <TimeField
          {...form.field('alarmAt')}
          label={DETAIL_LABELS.alarmAt}
          placeholder="z. B. 1405"
          width={150}
        />
      </FieldRow>
      <FieldRow>
        {text('orgl')}
        {text('lna')}
      </FieldRow>
    </FormDialog>
  );
}
