import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import {
  COUNT_LABELS,
  patientsIn,
  TRANSPORT_CATEGORIES,
} from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { bedBoard } from '../../../shared/scene/hospitals/beds';
import { labelWithCity } from '../../../shared/scene/hospitals/hospital';
import { closure, incidentTime } from '../../../shared/scene/incident/incident';
import { presentSituation } from '../../../shared/scene/situation/figures';
import {
  changedTotals,
  describeTotal,
  overallCounts,
} from '../../../shared/scene/situation/totals';
import { transports } from '../../../shared/scene/transports/departure';
import { figureColumn, note, table } from '../blocks';
import { COUNT_COLUMNS, countCells, diedRow, doubtsBlock, releasedRow } from './counts';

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

function destinations(state: IncidentState): Content {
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

/** The figures of the pages that are signed. */
export function totals(state: IncidentState): Content[] {
  const situation = presentSituation(state);
  const { onScene, transported, released, patients, estimated } = situation;
  const priority = transports(state).filter(({ departure }) => departure.priority).length;
  const overall = { ...overallCounts(situation), priority: onScene.priority + priority };
  const marked = (label: string): string =>
    joined([label, estimated > 0 && `davon ${estimated} geschätzt`]);
  return [
    table(
      [{ title: '' }, ...COUNT_COLUMNS, figureColumn('Patienten', 38)],
      [
        ['Abtransportiert', ...countCells({ ...transported, priority }), patientsIn(transported)],
        ...releasedRow(released),
        [marked('Zuletzt vor Ort'), ...countCells(onScene), patientsIn(onScene)],
        ...diedRow(situation),
        { sum: [marked('Gesamt'), ...countCells(overall), patients] },
      ],
      { title: `Patienten: ${describeTotal(situation)}` },
    ),
    note('Tot Aufgefundene (SCHWARZ) und Unverletzte (WEISS) zählen nicht als Patienten.'),
    ...doubtsBlock(state),
    ...sinceClosing(state),
    destinations(state),
  ];
}
