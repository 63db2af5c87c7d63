import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { readCount } from '../../../shared/base/text/read-typed';
import {
  arrangements,
  arrangementsSchema,
  BED_ASSIGNMENT_LABELS,
  BRINGING_LABELS,
  STOCKED,
} from '../../../shared/scene/arrangements/arrangements';
import { arrange } from '../../../shared/scene/arrangements/commands';
import { setRetriageInterval } from '../../../shared/scene/retriage/commands';
import { retriageMinutes } from '../../../shared/scene/retriage/rounds';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

const AREA = { name: 'arrangements' };
const optionsOf = (labels: object): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label: String(label) }));
const RELEASED = optionsOf({ false: 'nicht freigegeben', true: 'freigegeben' });

export function ArrangementsPanel(): ReactNode {
  const state = useIncident();
  const present = arrangements(state);
  const { submit } = useCommands();
  const { minimumStock, bedAssignment, bringing } = present;
  const form = useForm(AREA.name, {
    bedAssignment,
    bringing,
    blueReleased: String(present.blueReleased),
    directAccess: String(present.directAccess),
    bays: String(present.bays),
    rtw: String(minimumStock.rtw),
    ktw: String(minimumStock.ktw),
    nef: String(minimumStock.nef),
    minutes: String(retriageMinutes(state)),
  });
  const save = form.submitting((values) => {
    const typed = {
      bedAssignment: values.bedAssignment,
      bringing: values.bringing,
      blueReleased: values.blueReleased === 'true',
      directAccess: values.directAccess === 'true',
      bays: readCount(values.bays, 'bays'),
      minimumStock: Object.fromEntries(
        STOCKED.map((kind) => [kind, readCount(values[kind], kind)]),
      ),
    };
    // Log a touched choice even if it equals the preset, since the OrgL has now decided it.
    const touched = (key: string): boolean =>
      form
        .editedNow()
        .some(
          (field) =>
            field === key || (key === 'minimumStock' && STOCKED.some((kind) => kind === field)),
        );
    const changes = Object.fromEntries(Object.entries(typed).filter(([key]) => touched(key)));
    const arranged = arrange.with(parseOrRefuse(arrangementsSchema.partial(), changes));
    if (touched('minutes'))
      submit(setRetriageInterval.with({ minutes: readCount(values.minutes, 'minutes') }));
    if (!touched('minutes') || Object.keys(changes).length > 0) submit(arranged);
    form.reset();
  });
  const hint = form.edited.length > 0 ? <Due>noch nicht festgelegt</Due> : 'von OrgL und LNA';
  return (
    <FormPanel title="Anordnungen" area={AREA} hint={hint} onSubmit={save}>
      <FieldRow>
        <Field
          {...form.field('bedAssignment')}
          label="Bettenzuweisung"
          options={optionsOf(BED_ASSIGNMENT_LABELS)}
        />
      </FieldRow>
      <FieldRow>
        <Field
          {...form.field('bringing')}
          label="Patienten zur Ladezone"
          options={optionsOf(BRINGING_LABELS)}
        />
      </FieldRow>
      <FieldRow>
        <Field {...form.field('directAccess')} label="Direktzugriff Ladezone" options={RELEASED} />
        <Field {...form.field('blueReleased')} label="Kategorie BLAU" options={RELEASED} />
      </FieldRow>
      <FieldRow>
        {STOCKED.map((kind) => (
          <Field
            key={kind}
            {...form.field(kind)}
            label={`${kind.toUpperCase()} mindestens`}
            numeric
          />
        ))}
      </FieldRow>
      <FieldRow>
        <Field {...form.field('bays')} label="Plätze der Ladezone" numeric />
        <Field {...form.field('minutes')} label="Nachsichtung, min" numeric />
        <Button variant="contained" onClick={save} sx={{ ml: 'auto' }}>
          Festlegen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
