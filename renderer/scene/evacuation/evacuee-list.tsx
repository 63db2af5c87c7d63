import type { ReactNode } from 'react';
import {
  describeJourney,
  describeMobilities,
  evacuees,
  MOBILITY_LABELS,
  searchEvacuees,
  type Evacuee,
  type Journey,
} from '../../../shared/scene/evacuation/evacuee';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Faint, Panel } from '../../controls/layout';
import { NameButton, RowButton } from '../../controls/row-button';
import { SearchField } from '../../controls/search-field';
import { useDialog } from '../../controls/use-dialog';
import { useFillForm, useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { EVACUEE_AREA } from './evacuee-form';
import { JourneyDialog } from './journey-dialog';

export function EvacueeList(): ReactNode {
  const state = useIncident();
  const fill = useFillForm();
  const [dialog, open] = useDialog();
  const form = useForm(null, { query: '' });
  const all = evacuees(state);
  const edit = ({ id }: Evacuee): void => {
    fill(EVACUEE_AREA.name, { picked: id }, 'instead');
    focusArea(EVACUEE_AREA.name);
  };
  const journey = (evacuee: Evacuee, direction: Journey['direction'], label: string): ReactNode => (
    <RowButton
      aria-label={`${label} ${evacuee.card}`}
      onClick={() => open((onClose) => <JourneyDialog {...{ evacuee, direction, onClose }} />)}
    >
      {label}
    </RowButton>
  );
  const columns: readonly TableColumn<Evacuee>[] = [
    {
      title: 'Nummer',
      kind: 'tight',
      cell: (evacuee) => <NameButton onClick={() => edit(evacuee)}>{evacuee.card}</NameButton>,
    },
    { title: 'Name', cell: ({ identity }) => identity.name },
    { title: 'Station', cell: ({ ward }) => ward },
    { title: 'Transport', cell: ({ mobility }) => MOBILITY_LABELS[mobility] },
    { title: 'Besonderes', cell: ({ notes }) => notes },
    { title: 'Abfahrt', cell: ({ out }) => describeJourney(state, out) },
    { title: 'Rückführung', cell: ({ back }) => describeJourney(state, back) },
    {
      title: '',
      kind: 'actions',
      cell: (evacuee) => (
        <>
          {evacuee.out && !evacuee.back && journey(evacuee, 'back', 'Rückführung')}
          {journey(evacuee, 'out', evacuee.out && !evacuee.back ? 'Weiter' : 'Abfahrt')}
        </>
      ),
    },
  ];
  const tools = (
    <>
      <Faint>
        Noch zu fahren: {describeMobilities(all.filter(({ out }) => !out)) || 'niemand'} · außer
        Haus: {describeMobilities(all.filter(({ out, back }) => out && !back)) || 'niemand'}
      </Faint>
      <SearchField {...form.field('query')} placeholder="Nummer oder Name" />
    </>
  );
  return (
    <Panel title="Evakuierung" tools={tools}>
      <DataTable
        // Another search begins at its first hit.
        key={form.values.query}

        columns={columns}
        rows={searchEvacuees(state, form.values.query)}
        keyOf={({ id }) => id}
        empty={
          all.length === 0
            ? 'Wird ein Heim oder eine Station geräumt, erfassen Sie oben jede Person.'
            : 'Niemand passt zur Suche.'
        }
      />
      {dialog}
    </Panel>
  );
}
