import { Button } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { BED_CATEGORIES } from '../../../shared/base/triage/categories';
import { latest } from '../../../shared/record/facts';
import { bedBoard, unusedBeds } from '../../../shared/scene/hospitals/beds';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { arrivalsAt, CONTAMINATED } from '../../../shared/scene/transports/arrivals';
import { returnUnusedBeds } from '../../../shared/scene/transports/commands';
import { useCommands } from '../../controls/commands';
import { DataTable } from '../../controls/data-table';
import { Faint, Hint, Panel, Scroller, Wrong } from '../../controls/layout';
import { Sheet } from '../../controls/sheet';
import { useIncident } from '../../shell/session-context';
import { CategoryTag } from '../triage/category-tag';
import { countColumns } from '../triage/count-columns';

export function Arrivals(): ReactNode {
  const state = useIncident();
  const hospitals = bedBoard(state)
    .map((row) => ({ hospital: row.hospital, arrivals: arrivalsAt(state, row) }))
    .filter(({ arrivals }) => arrivals.length > 0);
  return (
    <Panel
      title="Wer kommt wohin"
      tools={<Faint>abgefahren und vorgemerkt; auch unter Drucken</Faint>}
    >
      {hospitals.length === 0 && <Hint>Noch ist niemand abgefahren oder vorgemerkt.</Hint>}
      <Scroller tabIndex={0}>
        <Sheet>
          <tbody>
            {hospitals.map(({ hospital, arrivals }) => (
              <Fragment key={hospital.id}>
                <tr className="sum">
                  <th colSpan={4}>
                    {hospitalLabel(state, hospital)} <Faint>{arrivals.length}</Faint>
                  </th>
                </tr>
                {arrivals.map(
                  ({ key, label, category, priority, contaminated, details, progress }) => (
                    <tr key={key}>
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
                    </tr>
                  ),
                )}
              </Fragment>
            ))}
          </tbody>
        </Sheet>
      </Scroller>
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
      tools={<Faint>{returned && `zurückgemeldet ${incidentTime(state, returned.at)}`}</Faint>}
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
