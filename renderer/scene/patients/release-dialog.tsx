import type { ReactNode } from 'react';
import { z } from 'zod';
import { choicesOf } from '../../../shared/base/text/read-typed';
import { isDone } from '../../../shared/scene/deaths/deaths';
import { releasePatient } from '../../../shared/scene/patients/commands';
import type { Patient } from '../../../shared/scene/patients/patients';
import { RELEASE_LABELS, RELEASES } from '../../../shared/scene/patients/record';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly patient: Patient;
  readonly onClose: () => void;
}

export function ReleaseDialog({ patient, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const dead = patient.triage.category === 'dead';
  const cleared = dead && isDone(state, patient, 'cleared');
  const form = useForm(null, {
    how: cleared ? 'onward' : dead ? 'police' : 'discharged',
    to: '',
    time: '',
  });
  const save = form.submitting(({ how, to, time }) => {
    const command = releasePatient.with({
      patientId: patient.id,
      how: z.enum(RELEASES).parse(how),
      to,
    });
    submit(command, { at: typedTime(state, time), done: onClose });
  });
  const ways = [
    ...(cleared ? [{ value: 'onward', label: 'vom Bestatter abgeholt' }] : []),
    ...choicesOf(dead ? RELEASES.slice(2) : RELEASES.slice(0, 3), RELEASE_LABELS),
  ];
  return (
    <FormDialog
      title={`Verbleib von ${patient.label}`}
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
    >
      <FieldRow>
        <Field {...form.field('how')} label="Verbleib" options={ways} grow={1.3} />
        <Field {...form.field('to')} label={dead ? 'Übernommen durch' : 'Ziel'} autoFocus />
        <TimeField {...form.field('time')} />
      </FieldRow>
    </FormDialog>
  );
}
