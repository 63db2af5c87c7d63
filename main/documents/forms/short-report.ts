import type { Content } from 'pdfmake/interfaces';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { levelAdvice } from '../../../shared/coordination/alerting/advice';
import { applyingSituations, declaredLevel } from '../../../shared/coordination/alerting/alerting';
import { unitRows } from '../../../shared/coordination/alerting/unit-rows';
import { cbrnMelden } from '../../../shared/coordination/cbrn/wording';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { openOrders } from '../../../shared/scene/logbook/orders';
import { formedSections } from '../../../shared/scene/sections/section';
import { vehiclesOnScene } from '../../../shared/scene/situation/vehicle-figures';
import { transports } from '../../../shared/scene/transports/departure';
import { describeVehicles } from '../../../shared/scene/vehicles/types';
import { figureColumn, paragraphs, table } from '../blocks';
import type { Body, Sheet } from '../part';
import { incidentData, remarks, signatures } from './final-report';
import { totals } from './totals';

function summary(state: IncidentState): Content {
  const { level, reasons } = levelAdvice(state);
  const departures = transports(state).map(({ departure }) => incidentTime(state, departure.at));
  const labelled = [
    ['Grund der Stufe', level?.name === declaredLevel(state) && joined(reasons, '; ')],
    ['Besondere Lage', joined([...applyingSituations(state), cbrnMelden(state).situation], '; ')],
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

/** What the medical leaders hand to the overall commander. It names no patient. */
export function shortReport({ state }: Sheet): Body {
  return {
    orientation: 'portrait',
    content: [
      incidentData(state, 'Abschnittsleitung Gesundheit an die Einsatzleitung'),
      summary(state),
      ...totals(state),
      table(
        [
          { title: 'Einheit' },
          ...['Soll', 'Alarmiert', 'Eingetroffen'].map((title) => figureColumn(title, 56)),
        ],
        unitRows(state, 'medical').map(({ unit, due, alerted, arrived }) => [
          unit,
          due,
          alerted,
          arrived,
        ]),
        { title: 'Kräfte', empty: 'Keine Stufe festgelegt.' },
      ),
      remarks(state),
      signatures(state),
    ],
  };
}
