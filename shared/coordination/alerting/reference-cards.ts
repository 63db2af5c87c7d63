import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { describeForces } from '../../plans/forces';
import type { Card, Plan } from '../../plans/plan';
import { describeThreshold } from '../../plans/suggestion';
import { LABEL_CARDS } from '../cbrn/hazard-labels';
import { planOf } from './alerting';

const UNFILLED =
  'Hier fehlt noch der freigegebene Text Ihrer Organisation. Eintragen: Stammdaten, Alarmpläne, Merkkarten.';

function overview({ title, source, date, notes, levels }: Plan): Card {
  return {
    title: `Plan: ${title}`,
    text: [`${source}, Stand ${date}.`, ...notes].join('\n'),
    columns: ['Stufe', 'Wann und womit'],
    rows: levels.map(({ name, thresholds, description, proviso, forces }) => [
      name,
      joined(
        [joined(thresholds.map(describeThreshold)), description, proviso, describeForces(forces)],
        '\n',
      ),
    ]),
  };
}

/** The reference cards of the incident's plans, the labels of dangerous goods, and the plans' other data. */
export function referenceCards(state: IncidentState): Card[] {
  const { plan } = state;
  const plans = [plan, planOf(state, 'hazmat') ?? []].flat();
  const radio: Card = {
    title: 'Rufgruppen',
    text: '',
    columns: ['Rufgruppe', 'Wofür'],
    rows: plan.radioGroups.map(({ name, use }) => [name, use]),
  };
  return [
    ...plans
      .flatMap(({ cards }) => cards)
      .map((card) =>
        card.text === '' && card.rows.length === 0 ? { ...card, text: UNFILLED } : card,
      ),
    ...LABEL_CARDS,
    ...(radio.rows.length > 0 ? [radio] : []),
    ...plans.map(overview),
  ];
}
