import { styled } from '@mui/material';
import type { ReactNode } from 'react';
import { bedBoard, type HospitalBeds } from '../../shared/hospitals/beds';
import { hospitalLabel } from '../../shared/hospitals/hospital';
import { incidentTime } from '../../shared/incident/incident';
import { presentSituation, type Figure } from '../../shared/situation/figures';
import { BED_CATEGORIES, COUNT_KEYS, describeCounts } from '../../shared/triage/categories';
import { DataTable } from '../controls/data-table';
import { Column, Columns, Panel } from '../controls/layout';
import { useIncident } from '../station/session-context';
import { countColumns } from '../triage/count-columns';

const Large = styled(Columns)({ '& table': { fontSize: 20 } });

export function Display(): ReactNode {
  const state = useIncident();
  const { rows, onScene, patients, transported } = presentSituation(state);
  const totals = `${patients} Patienten · abtransportiert: ${describeCounts(transported) || 'niemand'}`;
  return (
    <Large>
      <Column share={3}>
        <Panel title="Lage" tools={<b>{totals}</b>}>
          <DataTable
            columns={[
              { title: 'Abschnitt', cell: ({ section }) => section.name },
              ...countColumns(COUNT_KEYS, (row: Figure) => row.counts),
              {
                title: 'Stand',
                cell: ({ reportedAt }) =>
                  reportedAt === undefined ? '–' : incidentTime(state, reportedAt),
              },
            ]}
            rows={rows}
            keyOf={({ section }) => section.id}
            empty=""
          >
            <tr className="sum">
              <td>Vor Ort</td>
              {COUNT_KEYS.map((key) => (
                <td key={key} className="figure">
                  {onScene[key]}
                </td>
              ))}
              <td />
            </tr>
          </DataTable>
        </Panel>
      </Column>
      <Column share={2}>
        <Panel title="Freie Betten">
          <DataTable
            columns={[
              { title: 'Krankenhaus', cell: ({ hospital }) => hospitalLabel(state, hospital) },
              ...countColumns(BED_CATEGORIES, ({ beds }: HospitalBeds) => ({
                red: beds.red.free,
                yellow: beds.yellow.free,
                green: beds.green.free,
              })),
            ]}
            rows={bedBoard(state)}
            keyOf={({ hospital }) => hospital.id}
            empty="Noch keine Krankenhäuser erfasst."
          />
        </Panel>
      </Column>
    </Large>
  );
}
