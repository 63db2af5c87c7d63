import type { MouseEvent, ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { sum } from '../../../shared/base/triage/categories';
import type { Command } from '../../../shared/record/define-command';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { troubledReservations } from '../../../shared/scene/hospitals/reservations';
import { describeNeeds } from '../../../shared/scene/hospitals/special-places';
import { sectionName } from '../../../shared/scene/sections/section';
import { changeQueue, reserveBed } from '../../../shared/scene/transports/commands';
import {
  everyoneWaiting,
  heldHospitals,
  type Waiting,
} from '../../../shared/scene/transports/queue';
import { describeShortAllotment } from '../../../shared/scene/transports/short-allotment';
import { categoryOf } from '../../../shared/scene/transports/urgency';
import { waitingLabel } from '../../../shared/scene/transports/wording';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Due, Faint, FaintBlock, Panel, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';
import { TriageLabel } from '../patients/triage-label';
import { CategoryTag } from '../triage/category-tag';
import { usePicking } from './use-picking';

const Bed = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  '& > button': { flex: 'none' },
});

const Shortage = plain(Due, { display: 'inline-block' });

export function QueuePanel(): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const { patientRow } = usePicking();
  const entries = everyoneWaiting(state);

  const button = (sign: string, label: string, command: Command): ReactNode => {
    const press = (event: MouseEvent): void => {
      event.stopPropagation();
      act(command);
    };
    return (
      <RowButton aria-label={label} title={label} onClick={press} sx={{ px: 0.75, py: 0 }}>
        {sign}
      </RowButton>
    );
  };
  const before = (
    sign: string,
    entry: Waiting,
    other: Waiting | undefined,
    how: string,
  ): ReactNode =>
    other &&
    other !== entry &&
    button(
      sign,
      `${waitingLabel(state, entry)} ${how}`,
      changeQueue.with({ key: entry.key, beforeKey: other.key }),
    );

  const columns: readonly TableColumn<Waiting>[] = [
    {
      title: 'Patient',
      cell: ({ patient, count, sectionId, needs, assumed, contaminated, unsure }) => (
        <>
          <b>{patient?.label ?? `${count} ohne Karte`}</b>{' '}
          <FaintBlock>
            {joined(
              [
                sectionName(state, sectionId),
                describeNeeds(needs) + (assumed ? ' (angenommen)' : ''),
                patient?.details.means,
              ],
              ' · ',
            )}
          </FaintBlock>{' '}
          {contaminated && <Wrong>erst Dekon</Wrong>} {unsure && <Due>vielleicht schon fort</Due>}
        </>
      ),
    },
    {
      title: 'Kategorie',
      kind: 'tight',
      cell: ({ patient, urgency }) =>
        patient ? (
          <TriageLabel triage={patient.triage} />
        ) : (
          <CategoryTag category={categoryOf(urgency)} priority={urgency === 'priority'} />
        ),
    },
    {
      title: 'Bett',
      cell: (entry) => {
        const { patient } = entry;
        const held = heldHospitals(state, entry).map((hospital) => hospitalLabel(state, hospital));
        return (
          <Bed>
            <span>
              <Faint>{!patient?.reservation && held.length > 0 && 'Kontingent: '}</Faint>
              {joined(held)}{' '}
              <Shortage>{held.length > 0 && describeShortAllotment(state, entry)}</Shortage>
              <Wrong>{troubledReservations(state).get(patient?.id ?? '')?.text}</Wrong>
            </span>
            {patient?.reservation &&
              button(
                '×',
                `Bett von ${patient.label} freigeben`,
                reserveBed.with({ patientId: patient.id, hospitalId: null }),
              )}
          </Bed>
        );
      },
    },
    {
      title: 'LNA',
      kind: 'actions',
      cell: (entry, index) => (
        <>
          {before('↑', entry, entries[index - 1], 'einen Platz vor')}
          {before('1.', entry, entries[0], 'an die Spitze')}
        </>
      ),
    },
  ];
  return (
    <Panel
      title="Transportfolge"
      tools={<Faint>{sum(entries, ({ count, unsure }) => (unsure ? 0 : count))} warten</Faint>}
    >
      <DataTable
        {...{ columns }}
        rows={entries}
        keyOf={({ key }) => key}
        empty="Niemand wartet auf einen Transport."
        rowProps={(entry) => patientRow(waitingLabel(state, entry))}
      />
    </Panel>
  );
}
