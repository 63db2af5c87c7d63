import type { ReactNode } from 'react';
import { z } from 'zod';
import { choicesOf, readCount } from '../../../shared/base/text/read-typed';
import { noteFormality } from '../../../shared/scene/deaths/commands';
import { countedDead } from '../../../shared/scene/deaths/deaths';
import {
  FORMALITIES,
  FORMALITY_LABELS,
  type Formality,
} from '../../../shared/scene/deaths/formality';
import type { Patient } from '../../../shared/scene/patients/patients';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface Props {
  /** Left out, it is about the dead without a card. */
  readonly patient?: Patient;
  readonly formality: Formality;
  readonly onClose: () => void;
}

export function FormalityDialog({ patient, formality, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const count = String(countedDead(state).total);
  const form = useForm(null, { formality, count, by: '', police: '', time: '' });
  const clears = form.values.formality === 'cleared';
  const save = form.submitting((values) => {
    const command = noteFormality.with({
      formality: z.enum(FORMALITIES).parse(values.formality),
      ...(patient ? { patientId: patient.id } : { count: readCount(values.count, 'count') }),
      by: values.by,
      policeConsulted: values.police !== '',
    });
    submit(command, { at: typedTime(state, values.time), done: onClose });
  });
  return (
    <FormDialog
      title={patient ? `Verstorben: ${patient.label}` : 'Verstorbene ohne Karte'}
      action="Vermerken"
      onSubmit={save}
      onClose={onClose}
    >
      <FieldRow>
        <Field
          {...form.field('formality')}
          label="Erledigt"
          options={choicesOf(FORMALITIES, FORMALITY_LABELS)}
        />
        {!patient && <Field {...form.field('count')} label="Bisher für" width={90} numeric />}
      </FieldRow>
      <FieldRow>
        <Field
          {...form.field('by')}
          label="Durch"
          placeholder={clears ? 'Rechtsmedizin' : 'LNA oder beauftragter Arzt'}
          autoFocus
        />
        <TimeField {...form.field('time')} />
      </FieldRow>
      {clears && (
        <TickBox
          checked={form.values.police !== ''}
          onChange={(ticked) => form.fill({ police: ticked ? 'yes' : '' })}
        >
          Nach Rücksprache mit der Polizei
        </TickBox>
      )}
    </FormDialog>
  );
}
