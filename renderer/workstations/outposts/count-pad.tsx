import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { readCount } from '../../../shared/base/text/read-typed';
import { COUNT_KEYS, COUNT_LABELS, perCountKey } from '../../../shared/base/triage/categories';
import { latest } from '../../../shared/record/facts';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { incidentTime } from '../../../shared/scene/incident/incident';
import type { Section } from '../../../shared/scene/sections/section';
import { reportCount } from '../../../shared/scene/situation/commands';
import { figureOf } from '../../../shared/scene/situation/figures';
import { pollOfFigure } from '../../../shared/scene/situation/poll';
import { countCommandSchema } from '../../../shared/scene/situation/reports';
import { reportStaff } from '../../../shared/scene/staffing/commands';
import {
  NO_STAFF,
  STAFF_KINDS,
  STAFF_LABELS,
  staffReportSchema,
} from '../../../shared/scene/staffing/staff';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, FieldRow, Spacer } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { useForm, type FieldState } from '../../controls/use-form';
import { placesNote } from '../../scene/hospitals/place-notes';
import { readCountReport } from '../../scene/situation/read-count-report';
import { CategoryTag } from '../../scene/triage/category-tag';
import { useIncident } from '../../shell/session-context';
import { useStateWithUndelivered } from '../../shell/use-expected-state';
import { useNow } from '../../shell/use-now';
import { useUndelivered } from '../../shell/use-undelivered';

const StepButton = plain(RowButton, { width: 52, height: 44, margin: 0, fontSize: 22 });

interface StepperProps extends FieldState {
  readonly label: string;
  readonly children: ReactNode;
}

function Stepper({ label, children, ...field }: StepperProps): ReactNode {
  const step = (by: number): void =>
    field.onChange(String(Math.max(0, (Number(field.value) || 0) + by)));
  return (
    <FieldRow sx={{ '& input': { fontSize: 20, fontWeight: 700, textAlign: 'center' } }}>
      {children}
      <Spacer />
      <StepButton aria-label={`${label} weniger`} onClick={() => step(-1)}>
        −
      </StepButton>
      <Field {...field} label={label} width={96} numeric />
      <StepButton aria-label={`${label} mehr`} onClick={() => step(1)}>
        +
      </StepButton>
    </FieldRow>
  );
}

/** A section's own row of the Lagetabelle, laid out for touch. */
export function CountPad({ section }: { readonly section: Section }): ReactNode {
  const recorded = useIncident();
  const state = useStateWithUndelivered();
  const { submit } = useCommands();
  const figure = figureOf(state, section);
  const onItsWay = useUndelivered(reportCount.type, countCommandSchema, section.id);
  const waiting = state === recorded ? onItsWay : undefined;
  const reported = figureOf(recorded, section);
  const form = useForm(`pad/${section.id}`, {
    ...perCountKey((key) => String((waiting ?? figure).counts[key])),
    special: describeSpecialPlaces((waiting ?? figure).special),
    forces: (waiting ?? figure.report)?.forces ?? '',
  });
  const save = form.submitting((values) => {
    const command = readCountReport(figure, values, form.editedNow());
    submit(command, { done: form.reset });
  });
  const { due } = pollOfFigure(recorded, reported, useNow());
  const last =
    reported.reportedAt === undefined
      ? 'noch nicht gemeldet'
      : `gemeldet ${incidentTime(state, reported.reportedAt)}`;
  return (
    <FormPanel
      title="Wer ist jetzt hier?"
      area={{ name: 'pad' }}
      hint={due ? <Due>fällig, {last}</Due> : last}
      onSubmit={save}
    >
      {COUNT_KEYS.map((key) => (
        <Stepper key={key} {...form.field(key)} label={COUNT_LABELS[key]}>
          <CategoryTag category={key} />
        </Stepper>
      ))}
      <FieldRow>
        <Field
          {...form.field('special')}
          note={placesNote(form.values.special)}
          label="Spezialbetten"
          placeholder="2 Neuro"
        />
        <Field {...form.field('forces')} label="Kräftebedarf" />
      </FieldRow>
      <Button
        variant="contained"
        size="large"
        color={form.edited.length > 0 ? 'warning' : 'primary'}
        onClick={save}
      >
        Stand melden
      </Button>
    </FormPanel>
  );
}

export function StaffPad({ section }: { readonly section: Section }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const waiting = useUndelivered(reportStaff.type, staffReportSchema, section.id);
  const present = waiting ?? latest(state, state.staffReports.get(section.id) ?? []) ?? NO_STAFF;
  const form = useForm<Record<string, string>>(
    `staff-pad/${section.id}`,
    Object.fromEntries(STAFF_KINDS.map((kind) => [kind, String(present[kind])])),
  );
  const save = form.submitting((values) => {
    const staff = STAFF_KINDS.map((kind) => [kind, readCount(values[kind] ?? '', kind)] as const);
    submit(reportStaff.with({ ...Object.fromEntries(staff), sectionId: section.id }), {
      done: form.reset,
    });
  });
  return (
    <FormPanel title="Eigene Kräfte" area={{ name: 'staff-pad' }} onSubmit={save}>
      {STAFF_KINDS.map((kind) => (
        <Stepper key={kind} {...form.field(kind)} label={STAFF_LABELS[kind]}>
          {STAFF_LABELS[kind]}
        </Stepper>
      ))}
      <Button variant="outlined" size="large" onClick={save}>
        Kräfte melden
      </Button>
    </FormPanel>
  );
}
