import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { choicesOf } from '../../../shared/base/text/read-typed';
import { TRIAGE_CHOICES } from '../../../shared/base/triage/choices';
import { spellCard } from '../../../shared/scene/patients/card';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { mostUrgentFirst } from '../../../shared/scene/patients/most-urgent-first';
import { isOnScene, patients } from '../../../shared/scene/patients/patients';
import { SEX_LABELS, SEXES } from '../../../shared/scene/patients/record';
import { whereabouts } from '../../../shared/scene/patients/whereabouts';
import type { Section } from '../../../shared/scene/sections/section';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, Faint, FieldRow, Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { RowList } from '../../controls/row-list';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { injuriesNote, needsNote } from '../../scene/hospitals/place-notes';
import {
  MARKS,
  patientValues,
  readDetails,
  readIdentity,
  readTriage,
  subjectOf,
  TRIAGE_FIELDS,
  TRIAGED_BY,
} from '../../scene/patients/patient-values';
import { TriageLabel } from '../../scene/patients/triage-label';
import { isWaitingCard } from '../../scene/patients/waiting-card';
import { useIncident, useSession } from '../../shell/session-context';

const AREA = 'section-patient';
const CATEGORIES = ['', ...TRIAGE_CHOICES.map(({ label }) => label)].map((value) => ({
  value,
  label: value || '–',
}));
const SEX_CHOICES = [{ value: '', label: '–' }, ...choicesOf(SEXES, SEX_LABELS)];

/** Registers a new card, edits one of this section, or takes one over from another section. */
export function SectionPatients({ section }: { readonly section: Section }): ReactNode {
  const state = useIncident();
  const session = useSession();
  const { submit } = useCommands();
  const form = useForm(AREA, (edits) => ({
    ...patientValues(subjectOf(state, edits)),
    card: '',
    picked: '',
  }));
  const known = subjectOf(state, form.values);
  const elsewhere = known !== undefined && known.sectionId !== section.id;

  const save = form.submitting((values) => {
    const data = { details: readDetails(values), identity: readIdentity(values) };
    const edited = form.editedNow();
    if (!known) {
      if (values.card.trim() + values.name.trim() === '')
        throw new Refusal('Bitte Karte oder Namen eingeben.', 'card');
      const patient = {
        ...data,
        card: spellCard(values.card),
        triage: readTriage(values),
        sectionId: section.id,
      };
      submit(
        registerPatient.with({
          ...patient,
          amends: isWaitingCard(session, values.card) ? edited : undefined,
        }),
        { done: form.reset },
      );
    } else if (elsewhere) {
      submit(updatePatient.with({ patientId: known.id, sectionId: section.id }), {
        done: () => form.reset('card'),
      });
    } else {
      const triaged = TRIAGE_FIELDS.some((field) => edited.includes(field));
      const changes = { ...data, edited, triage: triaged ? readTriage(values) : undefined };
      submit(updatePatient.with({ ...changes, patientId: known.id }), { done: form.reset });
    }
  });
  const sectionPatients = patients(state).filter(({ sectionId }) => sectionId === section.id);

  return (
    <>
      <FormPanel
        title="Patient"
        area={{ name: AREA }}
        hint={
          known && (
            <Due>
              {known.label}: {whereabouts(state, known)}
            </Due>
          )
        }
        onSubmit={save}
      >
        <FieldRow>
          <Field {...form.field('card')} label="Karte" placeholder="SE 245" />
          {!elsewhere && (
            <Field {...form.field('category')} label="Kategorie" options={CATEGORIES} />
          )}
        </FieldRow>
        {!elsewhere && (
          <>
            <FieldRow>
              <Field {...form.field('by')} label="Gesichtet durch" options={TRIAGED_BY} />
              <Field {...form.field('mark')} label="Kontaminiert" options={MARKS} />
            </FieldRow>
            <FieldRow>
              <Field {...form.field('name')} label="Name, Vorname" grow={2} />
              <Field {...form.field('sex')} label="Geschlecht" options={SEX_CHOICES} />
              <Field {...form.field('age')} label="Alter" width={64} numeric />
            </FieldRow>
            <FieldRow>
              <Field
                {...form.field('injuries')}
                note={injuriesNote(form.values)}
                label="Verletzungsmuster"
              />
              <Field
                {...form.field('needs')}
                note={needsNote(form.values.needs)}
                label="Spezialbett"
                placeholder="z. B. Neuro"
              />
            </FieldRow>
          </>
        )}
        <FieldRow>
          <Button size="large" onClick={() => form.reset()}>
            Leeren
          </Button>
          <Button variant="contained" size="large" onClick={save} sx={{ flex: 1 }}>
            {elsewhere ? 'Hier aufnehmen' : known ? 'Ändern' : 'Erfassen'}
          </Button>
        </FieldRow>
      </FormPanel>
      <Panel
        title="Patienten dieses Abschnitts"
        size="fixed"
        tools={<Faint>{sectionPatients.filter(isOnScene).length} mit Karte vor Ort</Faint>}
      >
        {sectionPatients.length === 0 && <Hint>Noch keine Karte erfasst.</Hint>}
        <RowList
          label="Erfasste Personen"
          rows={mostUrgentFirst(sectionPatients)}
          keyOf={({ id }) => id}
          rowHeight={47}
        >
          {(patient) => (
            <ListRow>
              <RowButton
                onClick={() => {
                  form.reset();
                  form.fill(
                    patient.cards.length > 0 ? { card: patient.label } : { picked: patient.id },
                  );
                  focusArea(AREA, 'category');
                }}
              >
                {patient.label}
              </RowButton>
              <span className="main">
                {patient.identity.name}{' '}
                {(!isOnScene(patient) || patient.reservation) && (
                  <Faint>{whereabouts(state, patient)}</Faint>
                )}
              </span>
              <span>
                <TriageLabel triage={patient.triage} />
              </span>
            </ListRow>
          )}
        </RowList>
      </Panel>
    </>
  );
}
