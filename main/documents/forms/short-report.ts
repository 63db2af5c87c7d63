import type { Content } from 'pdfmake/interfaces';
import { levelAdvice } from '../../../shared/alerting/advice';
import { applyingSituations, declaredLevel } from '../../../shared/alerting/alerting';
import { unitRows } from '../../../shared/alerting/unit-rows';
import { cbrnMelden } from '../../../shared/cbrn/wording';
import { incidentTime } from '../../../shared/incident/incident';
import { openOrders } from '../../../shared/logbook/orders';
import type { IncidentState } from '../../../shared/record/state';
import { formedSections } from '../../../shared/sections/section';
import { vehiclesOnScene } from '../../../shared/situation/vehicle-figures';
import { joined, shortened } from '../../../shared/text/phrases';
import { transports } from '../../../shared/transports/departure';
import { describeVehicles } from '../../../shared/vehicles/types';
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
