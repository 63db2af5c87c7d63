import type { Content } from 'pdfmake/interfaces';
import { sentences } from '../../../shared/base/text/phrases';
import {
  COUNT_LABELS,
  hasAnyone,
  patientsIn,
  TRANSPORT_CATEGORIES,
} from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import {
  deathsOf,
  describeDeaths,
  estimatedCounts,
  incidentCounts,
  transportedCounts,
} from '../../../shared/office/closing/final-figures';
import { bedBoard } from '../../../shared/scene/hospitals/beds';
import { labelWithCity } from '../../../shared/scene/hospitals/hospital';
import { closure, incidentTime } from '../../../shared/scene/incident/incident';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { changedTotals, describeTotal } from '../../../shared/scene/situation/totals';
import { figureColumn, paragraphs, table, type Row } from '../blocks';
import {
  COUNT_COLUMNS,
  countCells,
  diedRow,
  doubtsBlock,
  releasedRow,
  withEstimate,
} from './counts';

/** The figures that were recorded at closing, beside those that differ from them now. */
function sinceClosing(state: IncidentState): Content[] {
  const closed = closure(state);
  const changes = closed?.totals ? changedTotals(closed.totals, presentSituation(state)) : [];
  if (!closed || changes.length === 0) return [];
  return [
    table(
      [
        { title: '' },
        figureColumn(`Beim Abschluss ${incidentTime(state, closed.at)}`, 130),
        figureColumn('Jetzt', 38),
      ],
      changes.map(({ label, then, now }) => [label, then, now]),
      { title: 'Seit dem Abschluss geändert' },
    ),
  ];
}

export function destinations(state: IncidentState): Content {
  const { blue } = presentSituation(state).transported;
  const categories = TRANSPORT_CATEGORIES.filter((category) => category !== 'blue' || blue > 0);
  return table(
    [
      { title: 'Krankenhaus' },
      ...categories.map((category) => figureColumn(COUNT_LABELS[category])),
      figureColumn('Patienten', 38),
    ],
    bedBoard(state)
      .filter((row) => row.transports.length > 0)
      .map(({ hospital, transports: arrivals }) => [
        labelWithCity(hospital),
        ...categories.map(
          (category) => arrivals.filter(({ departure }) => departure.category === category).length,
        ),
        arrivals.length,
      ]),
    { title: 'Zielkliniken', empty: 'Keine Transporte.' },
  );
}

/** The row that says how much of each total above it is an estimate, if any is. */
export function estimateRow(state: IncidentState): Row[] {
  const estimate = estimatedCounts(state);
  return hasAnyone(estimate)
    ? [{ sum: ['Davon nur geschätzt', ...countCells(estimate), patientsIn(estimate)] }]
    : [];
}

export function deathsBlock(state: IncidentState): Content[] {
  const described = describeDeaths(deathsOf(state));
  return described ? [paragraphs('Verstorbene', [described])] : [];
}

/** The figures of the pages that are signed, with what puts them in doubt. `key` explains the columns. */
export function totals(state: IncidentState, key?: string): Content[] {
  const situation = presentSituation(state);
  const { onScene, transported, released, patients } = situation;
  return [
    table(
      [{ title: '' }, ...COUNT_COLUMNS, figureColumn('Patienten', 38)],
      [
        ['Abtransportiert', ...countCells(transportedCounts(state)), patientsIn(transported)],
        ...releasedRow(released),
        [withEstimate('Zuletzt vor Ort', situation), ...countCells(onScene), patientsIn(onScene)],
        ...diedRow(situation),
        { sum: ['Gesamt', ...countCells(incidentCounts(state)), patients] },
        ...estimateRow(state),
      ],
      {
        title: `Patienten: ${describeTotal(situation)}`,
        foot: sentences([
          key,
          'Tot Aufgefundene (SCHWARZ) und Unverletzte (WEISS) zählen nicht als Patienten',
        ]),
      },
    ),
    ...doubtsBlock(state),
    ...sinceClosing(state),
  ];
}
