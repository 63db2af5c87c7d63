import type { Content } from 'pdfmake/interfaces';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { levelAdvice } from '../../../shared/coordination/alerting/advice';
import { applyingSituations, declaredLevel } from '../../../shared/coordination/alerting/alerting';
import { unitRows } from '../../../shared/coordination/alerting/unit-rows';
import { cbrnMelden } from '../../../shared/coordination/cbrn/wording';
import type { IncidentState } from '../../../shared/engine/state';
import { deathsOf, describeDeaths } from '../../../shared/office/closing/final-figures';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { openOrders } from '../../../shared/scene/logbook/orders';
import { formedSections } from '../../../shared/scene/sections/section';
import { vehiclesOnScene } from '../../../shared/scene/situation/vehicle-figures';
import { transports } from '../../../shared/scene/transports/departure';
import { describeVehicles } from '../../../shared/scene/vehicles/types';
import { figureColumn, FONT_SIZE, inRowsOf, paragraphs, table } from '../blocks';
import type { Body, Sheet } from '../part';
import { incidentData, remarks, signatures } from './final-report';
import { destinations, totals } from './totals';

function summary(state: IncidentState): Content {
  const { level, reasons } = levelAdvice(state);
  const departures = transports(state).map(({ departure }) => incidentTime(state, departure.at));
  const labelled = [
    ['Grund der Stufe', level?.name === declaredLevel(state) && joined(reasons, '; ')],
    ['Besondere Lage', joined([...applyingSituations(state), cbrnMelden(state).situation], '; ')],
    ['Verstorbene', describeDeaths(deathsOf(state))],
    ['Abschnitte', joined(formedSections(state).map(({ name }) => name))],
    ['Transporte', joined([...new Set([departures[0], departures.at(-1)])], ' bis ')],
    ['Rettungsmittel vor Ort', describeVehicles(vehiclesOnScene(state))],
    [
      'Offen',
      joined(
        openOrders(state).map(({ number, text }) => `${number} ${shortened(text, 600)}`),
        '\n',
      ),
    ],
  ] as const;
  const parts = labelled.flatMap(([label, content]) => (content ? [`${label}: ${content}`] : []));
  return paragraphs('Lage und Maßnahmen', parts);
}

const UNITS_PER_ROW = 3;

function forces(state: IncidentState): Content {
  const units = unitRows(state, 'medical').map(({ unit, due, alerted, arrived }) => [
    unit,
    `${due} / ${alerted} / ${arrived}`,
  ]);
  return table(
    Array.from({ length: UNITS_PER_ROW }, () => [{ title: '' }, figureColumn('', 58)]).flat(),
    inRowsOf(UNITS_PER_ROW, units).map((row) => row.flat()),
    {
      title: 'Kräfte: Soll / alarmiert / eingetroffen',
      headless: true,
      empty: 'Keine Stufe festgelegt.',
    },
  );
}

function inSize(state: IncidentState, fontSize: number): Body {
  return {
    orientation: 'portrait',
    fontSize,
    content: [
      incidentData(state, 'Abschnittsleitung Gesundheit an die Einsatzleitung'),
      summary(state),
      ...totals(state),
      destinations(state),
      remarks(state),
      { stack: [forces(state), signatures(state)], unbreakable: true },
    ],
  };
}

/**
 * What the medical leaders hand to the overall commander. It names no patient. It is set smaller
 * to fit on one page; where that is not enough, the signatures keep the last table beside them.
 */
export function shortReport({ state }: Sheet): Body {
  const otherwise = [8, 7, FONT_SIZE].map((fontSize) => () => inSize(state, fontSize));
  return { ...inSize(state, FONT_SIZE), fitting: { pages: 1, otherwise } };
}
