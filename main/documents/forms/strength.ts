import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import {
  describeSource,
  describeUnknownCrews,
  HEADCOUNT_KEYS,
  HEADCOUNT_LABELS,
  isStated,
  strengths,
  type Headcount,
  type StrengthRow,
} from '../../../shared/scene/staffing/strengths';
import { figureColumn, table, type Row } from '../blocks';

const figures = (headcount: Headcount): number[] => HEADCOUNT_KEYS.map((key) => headcount[key]);

/** Part of form 2, once any Stärke is known. */
export function strengthTables(state: IncidentState): ReturnType<typeof table>[] {
  const { rows, onScene, away } = strengths(state);
  if (![...rows, ...away].some(({ headcount }) => headcount.total > 0)) return [];
  const rowOf = (row: StrengthRow): Row => [
    row.name,
    ...(isStated(row) ? figures(row.headcount) : HEADCOUNT_KEYS.map(() => '')),
    row.reported ? `gemeldet ${incidentTime(state, row.reported.at)}` : describeSource(row),
  ];
  return [
    table(
      [
        { title: 'Abschnitt' },
        ...HEADCOUNT_KEYS.map((key) => figureColumn(HEADCOUNT_LABELS[key], 46)),
        { title: 'Grundlage' },
      ],
      [
        ...rows.map(rowOf),
        { sum: ['Einsatz, vor Ort', ...figures(onScene), describeUnknownCrews(onScene)] },
        ...away.map(rowOf),
      ],
      { title: 'Stärke' },
    ),
  ];
}
