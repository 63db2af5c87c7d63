import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { Refusal } from '../../../shared/base/refusal';
import { choicesOf } from '../../../shared/base/text/read-typed';
import { listEvacuee } from '../../../shared/scene/evacuation/commands';
import {
  evacuees,
  MOBILITIES,
  MOBILITY_LABELS,
  nextEvacuationCard,
} from '../../../shared/scene/evacuation/evacuee';
import { NOBODY } from '../../../shared/scene/personal-data/identity';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { readIdentity } from '../patients/patient-values';
import { IdentityFields } from '../personal-data/identity-fields';

export const EVACUEE_AREA = { name: 'evacuee' };
const MOBILITY_CHOICES = choicesOf(MOBILITIES, MOBILITY_LABELS);

export function EvacueeForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const people = evacuees(state);
  const form = useForm(EVACUEE_AREA.name, ({ picked = '' }) => {
    const known = people.find(({ id }) => id === picked);
    const {
      card = nextEvacuationCard(state),
      ward = people.at(-1)?.ward ?? '',
      mobility = 'seated',
      notes = '',
    } = known ?? {};
    return {
      ...(known?.identity ?? NOBODY),
      picked,
      card,
      ward,
      mobility,
      notes,
    };
  });
  const clear = (): void => {
    form.reset();
    focusArea(EVACUEE_AREA.name);
  };
  const save = form.submitting(({ picked, card, ward, mobility, notes, ...identity }) => {
    if (form.editedNow().length === 0)
      throw new Refusal('Bitte zuerst den Namen oder eine andere Angabe eintragen.', 'name');
    const data = { card, ward, notes, mobility: z.enum(MOBILITIES).parse(mobility) };
    submit(
      listEvacuee.with({
        ...data,
        evacueeId: picked || undefined,
        identity: readIdentity(identity),
      }),
    );
    clear();
  });
  const editing = form.values.picked !== '';
  return (
    <FormPanel
      title="Person für die Evakuierung"
      area={EVACUEE_AREA}
      hint="zählt nicht als Patient; Karten dazu gibt es unter Drucken"
      onSubmit={save}
    >
      <FieldRow>
        <IdentityFields field={form.field} />
        <Field {...form.field('ward')} label="Station, Haus" />
        <Field
          {...form.field('mobility')}
          label="Transport"
          options={MOBILITY_CHOICES}
          width={132}
        />
        <Field {...form.field('notes')} label="Besonderes" />
        <Field {...form.field('card')} label="Nummer" width={84} />
        {editing && <Button onClick={clear}>Abbrechen</Button>}
        <Button variant="contained" onClick={save}>
          {editing ? 'Ändern' : 'Erfassen'}
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
