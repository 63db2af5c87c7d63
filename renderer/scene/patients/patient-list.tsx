import type { ReactNode } from 'react';
import { isOnScene, patients, type Patient } from '../../../shared/scene/patients/patients';
import {
  describeDetails,
  searchPatients,
  whereabouts,
} from '../../../shared/scene/patients/whereabouts';
import { cardsDueForRetriage } from '../../../shared/scene/retriage/due';
import { sourceChoices } from '../../../shared/scene/transports/choices';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { Due, Faint, Panel } from '../../controls/layout';
import { SearchField } from '../../controls/search-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { InquiryButton } from '../inquiries/inquiry-button';
import { PatientButton } from './patient-button';
import { usePatientInForm } from './patient-form';
import { TriageLabel } from './triage-label';

const FILTERS: readonly { value: string; label: string; keeps: (patient: Patient) => boolean }[] = [
  { value: 'all', label: 'Alle', keeps: () => true },
  { value: 'here', label: 'Vor Ort', keeps: isOnScene },
  {
    value: 'unseen',
    label: 'Ohne ärztliche Sichtung',
    keeps: (patient) => isOnScene(patient) && !patient.triage.physician,
  },
  { value: 'gone', label: 'Nicht mehr vor Ort', keeps: (patient) => !isOnScene(patient) },
];

export function PatientList(): ReactNode {
  const state = useIncident();
  const picked = usePatientInForm();
  const form = useForm(null, { query: '', filter: 'all' });
  const { query, filter } = form.values;
  const due = cardsDueForRetriage(state, useNow());
  const isDue = (patient: Patient): boolean => due.has(patient);
  const filters =
    due.size > 0 || filter === 'due'
      ? [...FILTERS, { value: 'due', label: `Nachsichtung fällig (${due.size})`, keeps: isDue }]
      : FILTERS;
  const keeps =
    filters.find(({ value }) => value === filter)?.keeps ??
    ((patient: Patient) => isOnScene(patient) && patient.sectionId === filter);
  const rows = searchPatients(state, query).filter(keeps).toReversed();
  const total = patients(state).length;
  const columns: readonly TableColumn<Patient>[] = [
    { title: 'Karte', kind: 'tight', cell: (patient) => <PatientButton patient={patient} /> },
    {
      title: 'Kategorie',
      kind: 'tight',
      cell: (patient) => (
        <>
          <TriageLabel triage={patient.triage} />{' '}
          {isDue(patient) && <Due sx={{ fontSize: 12 }}>nachsichten</Due>}
        </>
      ),
    },
    { title: 'Name', cell: ({ identity }) => identity.name },
    { title: 'Angaben', cell: ({ details }) => describeDetails(details) },
    {
      title: 'Wo',
      cell: (patient) =>
        isOnScene(patient) ? <b>{whereabouts(state, patient)}</b> : whereabouts(state, patient),
    },
  ];
  const tools = (
    <>
      <Faint>{rows.length === total ? total : `${rows.length} von ${total}`}</Faint>
      <InquiryButton query={query} />
      <SearchField {...form.field('query')} placeholder="Karte oder Name">
        <Field
          {...form.field('filter')}
          label="Filter"
          options={[...filters, ...sourceChoices(state)]}
          width={210}
        />
      </SearchField>
    </>
  );
  return (
    <Panel title="Patienten" tools={tools}>
      <DataTable
        // Another search begins at its first hit.
        key={`${filter}/${query}`}

        {...{ columns, rows }}
        keyOf={({ id }) => id}
        empty={
          total === 0
            ? 'Noch keine Karte erfasst. Für die Arbeit im ELW genügen auch die Zahlen der Lagetabelle.'
            : 'Niemand passt zu Suche und Filter.'
        }
        rowProps={(patient) => ({ 'data-marked': patient === picked })}
      />
    </Panel>
  );
}
