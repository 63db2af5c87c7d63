import { Button } from '@mui/material';
import { type ReactNode } from 'react';
import { BED_CATEGORIES } from '../../../shared/base/triage/categories';
import { latest } from '../../../shared/record/facts';
import { bedBoard, unusedBeds, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { differFromReturned } from '../../../shared/scene/hospitals/returned-beds';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { arrivalsAt, CONTAMINATED, type Arrival } from '../../../shared/scene/transports/arrivals';
import { returnUnusedBeds } from '../../../shared/scene/transports/commands';
import { useCommands } from '../../controls/commands';
import { DataTable } from '../../controls/data-table';
import { Due, Faint, Hint, Panel, Wrong } from '../../controls/layout';
import { RowTable } from '../../controls/row-table';
import { useIncident } from '../../shell/session-context';
import { CategoryTag } from '../triage/category-tag';
import { countColumns } from '../triage/count-columns';

/** A hospital's heading, or with `place` one of those who come to it. */
interface ArrivalRow {
  readonly key: string;
  readonly beds: HospitalBeds;
  readonly place?: number;
}

function rowsOf(beds: HospitalBeds): ArrivalRow[] {
  const { hospital, transports, expected } = beds;
  const coming = [...transports.map(({ departure }) => departure), ...expected];
  if (coming.length === 0) return [];
  return [
    { key: hospital.id, beds },
    ...coming.map(({ id }, place) => ({ key: `${hospital.id} ${id}`, beds, place })),
  ];
}

function ArrivalCells({ arrival }: { readonly arrival: Arrival }): ReactNode {
  const { label, category, priority, contaminated, details, progress } = arrival;
  return (
    <>
      <td className="tight">
        <b>{label}</b>
      </td>
      <td className="tight">
        <CategoryTag category={category} priority={priority} />
      </td>
      <td>
        {contaminated && <Wrong>{CONTAMINATED}</Wrong>} {details}
      </td>
      <td>{progress}</td>
    </>
  );
}

const HEAD = [
  <th key="card" className="tight">
    Karte
  </th>,
  <th key="category" className="tight">
    Kategorie
  </th>,
  <th key="details">Angaben</th>,
  <th key="progress" style={{ width: '50%' }}>
    Stand
  </th>,
];

export function Arrivals(): ReactNode {
  const state = useIncident();
  const rows = bedBoard(state).flatMap(rowsOf);
  // Only the hospitals in view are described.
  const described = new Map<HospitalBeds, Arrival[]>();

  function cells({ beds, place }: ArrivalRow): ReactNode {
    const arrivals = described.get(beds) ?? arrivalsAt(state, beds);
    described.set(beds, arrivals);
    const arrival = place === undefined ? undefined : arrivals[place];
    return arrival ? (
      <ArrivalCells arrival={arrival} />
    ) : (
      <th colSpan={HEAD.length}>
        {hospitalLabel(state, beds.hospital)} <Faint>{arrivals.length}</Faint>
      </th>
    );
  }

  return (
    <Panel
      title="Wer kommt wohin"
      tools={<Faint>abgefahren und vorgemerkt; auch unter Drucken</Faint>}
    >
      {rows.length === 0 ? (
        <Hint>Noch ist niemand abgefahren oder vorgemerkt.</Hint>
      ) : (
        <RowTable
          head={HEAD}
          rows={rows}
          keyOf={({ key }) => key}
          rowHeight={26}
          cells={cells}
          rowProps={({ place }) => ({ className: place === undefined ? 'sum' : undefined })}
        />
      )}
    </Panel>
  );
}

export function UnusedBeds(): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const rows = unusedBeds(state);
  const returned = latest(state, state.bedReturns);
  type Row = (typeof rows)[number];
  return (
    <Panel
      title="Ungenutzte Betten"
      tools={
        returned &&
        (differFromReturned(state) ? (
          <Due>seit {incidentTime(state, returned.at)} geändert</Due>
        ) : (
          <Faint>zurückgemeldet {incidentTime(state, returned.at)}</Faint>
        ))
      }
    >
      <DataTable
        columns={[
          { title: 'Krankenhaus', cell: ({ hospital }: Row) => hospitalLabel(state, hospital) },
          ...countColumns(BED_CATEGORIES, ({ beds }: Row) => beds),
        ]}
        rows={rows}
        keyOf={({ hospital }) => hospital.id}
        empty="Es ist kein Bett übrig."
      />
      {rows.length > 0 && (
        <Button
          variant="contained"
          size="medium"
          onClick={() => act(returnUnusedBeds.with({}))}
          sx={{ m: 1.25 }}
        >
          An die Leitstelle zurückgemeldet
        </Button>
      )}
    </Panel>
  );
}
