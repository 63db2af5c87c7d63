import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { correctEntry, strikeLine } from '../../../shared/scene/logbook/commands';
import { announcedUrgency } from '../../../shared/scene/logbook/urgency';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { typedTime } from '../../controls/time-field';
import { useForm, type Form } from '../../controls/use-form';
import { incidentNow } from '../../shell/clock';
import { useIncident } from '../../shell/session-context';
import { DetailFields, readEntry, StationFields, type EntryValues } from './entry-fields';

interface Props {
  readonly line: Line;
  readonly onClose: () => void;
}

export function CorrectionDialog({ line, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const { id: lineId, from = '', to = '', text, kind, channel = 'radio', dueAt = null } = line;
  const defaults: EntryValues = {
    from,
    to,
    text,
    kind,
    channel,
    time: '',
    due: '',
    urgency: '',
    passTo: '',
  };
  const form = useForm(`correction/${lineId}`, { ...defaults, reason: '' });
  const entryForm: Form<EntryValues> = { ...form, edited: [], editedNow: () => [] };
  const done = (): void => {
    form.reset();
    onClose();
  };

  const correct = form.submitting((values) => {
    const typed = values.time.trim() !== '';
    const occurredAt = typed ? (typedTime(state, values.time) ?? incidentNow()) : line.at;
    const read = readEntry(state, values, occurredAt);
    // The message keeps its urgency, unless the correction changes the word that announces it.
    const urgency = read.urgency === announcedUrgency(text).urgency ? undefined : read.urgency;
    const entry = { ...read, urgency, dueAt: read.dueAt ?? dueAt };
    submit(correctEntry.with({ lineId, reason: values.reason, entry, occurredAt }), { done });
  });
  const strike = form.submitting(({ reason }) =>
    submit(strikeLine.with({ lineId, reason }), { done }),
  );
  const placeholders = {
    time: incidentTime(state, line.at),
    due: dueAt === null ? '+15' : incidentTime(state, dueAt),
  };

  return (
    <FormDialog
      title={`${line.number} korrigieren`}
      action="Korrigieren"
      onSubmit={correct}
      onClose={done}
      extra={<Button onClick={strike}>Ersatzlos streichen</Button>}
      wide
    >
      <FieldRow>
        <StationFields form={entryForm} />
        <DetailFields form={entryForm} placeholders={placeholders} />
      </FieldRow>
      <FieldRow>
        <Field {...form.field('text')} label="Text" rows={{ min: 2, max: 12 }} autoFocus />
      </FieldRow>
      <FieldRow>
        <Field {...form.field('reason')} label="Grund" placeholder="z. B. verhört" />
      </FieldRow>
    </FormDialog>
  );
}
