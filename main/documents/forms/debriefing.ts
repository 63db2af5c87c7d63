import { debriefing, shareOf } from '../../../shared/office/review/key-times';
import { note, table, type Cell } from '../blocks';
import type { Body, Sheet } from '../part';

const BAR = 190;

const bar = (share: number): Cell => ({
  canvas: [{ type: 'rect', x: 0, y: 1, w: Math.max(0.5, share * BAR), h: 9, color: '#444444' }],
});

export function debriefingForm({ state }: Sheet): Body {
  const charts = debriefing(state);
  return {
    orientation: 'portrait',
    empty: charts.every(({ bars }) => bars.every(({ value }) => value === undefined)),
    content: charts.flatMap((chart) => [
      table(
        [{ title: '' }, { title: '', width: BAR }, { title: '' }],
        chart.bars.map((row) => [
          row.label,
          row.value === undefined ? '' : bar(shareOf(chart, row)),
          row.text,
        ]),
        { title: chart.title, headless: true, empty: chart.empty },
      ),
      note(chart.note),
    ]),
  };
}
