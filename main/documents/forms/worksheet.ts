import { windOf } from '../../../shared/coordination/map/map';
import { describeWind } from '../../../shared/coordination/map/wind';
import {
  CONDITIONS,
  contactKey,
  REACH,
  SERVICES,
  worksheetOf,
} from '../../../shared/coordination/worksheet/worksheet';
import { incidentCounts } from '../../../shared/office/closing/final-figures';
import { standing } from '../../../shared/record/facts';
import { describeLocation, incidentTime } from '../../../shared/scene/incident/incident';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { describeTotal } from '../../../shared/scene/situation/totals';
import { fields, figureColumn, paragraphs, table, text, type Cell } from '../blocks';
import type { Body, Sheet } from '../part';
import { COUNT_COLUMNS, countCells } from './counts';
import { hazardBoxes } from './hazards';
import { estimateRow } from './totals';

/** Form 9. */
export function worksheetForm({ state, blank }: Sheet): Body {
  const sheet = worksheetOf(state);
  const changes = [...standing(state, state.worksheetChanges), ...standing(state, state.winds)];
  const last = changes.map(({ at }) => at).sort((a, b) => b - a)[0];
  const room = (content = ''): Cell => text(content || ' ', { marginBottom: content ? 0 : 40 });
  return {
    orientation: 'portrait',
    empty: changes.length === 0,
    content: [
      fields(
        'Einsatz und Wetter',
        [
          ['Einsatzort', describeLocation(state)],
          ['Uhrzeit', last === undefined ? '' : incidentTime(state, last)],
          ['OrgL', state.details.orgl],
          ['LNA', state.details.lna],
          ['Wind', describeWind(windOf(state))],
          [CONDITIONS.weather, sheet.weather ?? ''],
          [CONDITIONS.temperature, sheet.temperature ?? ''],
          ['Stichwort', state.details.keyword],
        ],
        blank,
      ),
      table(
        [{ title: '' }, ...COUNT_COLUMNS, figureColumn('Patienten', 38)],
        blank
          ? [[room()]]
          : [
              ['Gesamt', ...countCells(incidentCounts(state)), presentSituation(state).patients],
              ...estimateRow(state),
            ],
        {
          title: blank
            ? 'Patienten insgesamt'
            : `Patienten insgesamt: ${describeTotal(presentSituation(state))}`,
        },
      ),
      hazardBoxes('Gefahren', sheet),
      paragraphs(CONDITIONS.hazards, [room(sheet.hazards)]),
      table(
        [{ title: 'Stelle', width: 80 }, ...Object.values(REACH).map((title) => ({ title }))],
        Object.entries(SERVICES).map(([service, label]) => [
          text(label, { bold: true, margin: [0, 2, 0, 2] }),
          ...Object.keys(REACH).map((reach) => sheet[contactKey(service, reach)] ?? ''),
        ]),
        { title: 'Andere Dienste' },
      ),
      paragraphs(CONDITIONS.notes, [room(sheet.notes)]),
    ],
  };
}
