import { Button } from '@mui/material';
import type { KeyboardEvent, ReactNode } from 'react';
import { z } from 'zod';
import { Refusal } from '../../../shared/base/refusal';
import { readChoice } from '../../../shared/base/text/read-typed';
import { TRIAGE_CHOICES } from '../../../shared/base/triage/choices';
import { spellCard } from '../../../shared/scene/patients/card';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { type Patient } from '../../../shared/scene/patients/patients';
import { SEXES } from '../../../shared/scene/patients/record';
import { whereabouts } from '../../../shared/scene/patients/whereabouts';
import { sectionName } from '../../../shared/scene/sections/section';
import { sourceChoices } from '../../../shared/scene/transports/choices';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useDraft, useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident, useSession } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { AREAS } from '../../shell/work-areas';
import { injuriesNote, needsNote } from '../hospitals/place-notes';
import { IdentityFields } from '../personal-data/identity-fields';
import { TYPE_CHOICES } from '../vehicles/vehicle-fields';
import {
  MARKS,
  patientValues,
  readDetails,
  readIdentity,
  readTriage,
  subjectOf,
  TRIAGE_FIELDS,
  TRIAGED_BY,
} from './patient-values';
import { isWaitingCard } from './waiting-card';

const { name: AREA } = AREAS.patient;
const SEX_CHOICES = ['', ...SEXES].map((value) => ({ value, label: value || '–' }));
const carriedOverSchema = z.object({ section: z.string(), by: z.string() });

export function usePatientInForm(): Patient | undefined {
  return subjectOf(useIncident(), useDraft(AREA));
}

/** Registers a new card, or edits the record of a known one. */
export function PatientForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const session = useSession();
  const known = usePatientInForm();
  const sections = sourceChoices(state);
  const carriedOverKey = `habit/${state.incidentId}`;
  // Section and examiner carry over to the next new card, but must never move a known patient.
  const carriedOver = useStored(carriedOverKey, carriedOverSchema) ?? {
    section: sections[0]?.label ?? '',
    by: 'crew',
  };
  const form = useForm(AREA, (edits) => {
    const patient = subjectOf(state, edits);
    const examined = !patient || edits.category !== undefined;
    const values = {
      ...patientValues(patient),
      card: '',
      picked: '',
      time: '',
      ...(examined && { by: carriedOver.by }),
    };
    return {
      ...values,
      section: patient ? sectionName(state, patient.sectionId) : carriedOver.section,
    };
  });

  const clear = (): void => {
    form.reset();
    focusArea(AREA);
  };
  const saving = (retriage: boolean): (() => void) =>
    form.submitting((values) => {
      const patient = subjectOf(state, values);
      const edited = form.editedNow();
      const section = (): string => readChoice(values.section, sections, 'section');
      const data = { details: readDetails(values), identity: readIdentity(values) };
      if (!patient && values.card.trim() === '' && values.name.trim() === '') {
        throw new Refusal('Bitte die Kartennummer eingeben, oder ohne Karte den Namen.', 'card');
      }
      const triaged = !patient || retriage || TRIAGE_FIELDS.some((field) => edited.includes(field));
      const command = patient
        ? updatePatient.with({
            ...data,
            patientId: patient.id,
            edited,
            triage: triaged ? readTriage(values) : undefined,
            sectionId: edited.includes('section') ? section() : undefined,
          })
        : registerPatient.with({
            ...data,
            card: spellCard(values.card),
            amends: isWaitingCard(session, values.card) ? edited : undefined,
            triage: readTriage(values),
            sectionId: section(),
          });
      const done = (): void => {
        store(carriedOverKey, {
          section: patient ? carriedOver.section : sectionName(state, section()),
          by: values.by,
        });
        clear();
      };
      submit(command, { at: typedTime(state, values.time), done });
    });
  /** A scanner ends the card with Enter, which must move to the next field instead of saving. */
  const leadOn = (event: KeyboardEvent): void => {
    if (
      event.key !== 'Enter' ||
      !(event.target instanceof HTMLInputElement) ||
      event.target.name !== 'card'
    )
      return;
    event.stopPropagation();
    if (event.target.value.trim() !== '') focusArea(AREA, 'category');
  };

  const hint = known ? (
    <Due>
      {known.label} ist schon erfasst: {whereabouts(state, known)}
    </Due>
  ) : (
    'Karte tippen oder scannen, Enter, Kategorie, Enter. Alles Weitere ist freiwillig.'
  );
  return (
    <FormPanel title="Patient" area={AREAS.patient} hint={hint} onSubmit={saving(false)}>
      <FieldRow onKeyDown={leadOn}>
        <Field {...form.field('card')} label="Karte" placeholder="SE 245" width={120} />
        <ChoiceField
          {...form.field('category')}
          label="Kategorie"
          choices={TRIAGE_CHOICES}
          width={128}
        />
        <Field {...form.field('by')} label="Gesichtet durch" options={TRIAGED_BY} width={140} />
        <ChoiceField {...form.field('section')} label="Abschnitt" choices={sections} />
        <Field {...form.field('sex')} label="Geschl." options={SEX_CHOICES} width={76} />
        <Field {...form.field('age')} label="Alter" width={62} numeric />
        <Field
          {...form.field('injuries')}
          note={injuriesNote(form.values)}
          label="Verletzungsmuster"
          grow={1.3}
        />
        <Field
          {...form.field('needs')}
          note={needsNote(form.values.needs)}
          label="Spezialbett"
          placeholder="z. B. Neuro"
        />
        <ChoiceField
          {...form.field('means')}
          label="Transport"
          choices={TYPE_CHOICES}
          width={96}
          free
        />
        <Field {...form.field('mark')} label="Kontam." options={MARKS} width={86} />
      </FieldRow>
      <FieldRow>
        <IdentityFields field={form.field} />
        <Field {...form.field('origin')} label="Herkunft" />
        <TimeField {...form.field('time')} />
        <Button onClick={clear}>Leeren</Button>
        {known && (
          <Button variant="outlined" onClick={saving(true)}>
            Erneut gesichtet
          </Button>
        )}
        <Button variant="contained" onClick={saving(false)}>
          {known ? 'Ändern' : 'Erfassen'}
        </Button>
      </FieldRow>
    </FormPanel>
  );
}
