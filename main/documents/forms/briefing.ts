import type { Content } from 'pdfmake/interfaces';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { COUNT_KEYS, COUNT_LABELS, hasAnyone } from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import {
  briefing,
  describeChange,
  describeNews,
  type Briefing,
  type CountChange,
} from '../../../shared/office/briefing/briefing';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { figureColumn, note, table, text, type Row } from '../blocks';
import { renderPart, type Body, type Sheet } from '../part';

/** From ample to terse: how many lines are listed, and how long a text may be. */
const DETAIL = [
  [24, 500],
  [18, 400],
  [13, 300],
  [9, 220],
  [6, 160],
  [3, 100],
  [1, 60],
] as const;

const brief = (content: string, length: number): string =>
  shortened(content.replace(/\s+/g, ' '), length);

function countRow(row: CountChange): Row {
  const cells = [
    joined([shortened(row.name, 26), row.remark && `(${row.remark})`], ' '),
    ...COUNT_KEYS.map((key) => {
      const change = describeChange(row, key);
      return joined([String(row.counts[key] ?? '–'), change && `(${change})`], ' ');
    }),
  ];
  return row.isSum ? { sum: cells } : cells;
}

function lineTable(
  state: IncidentState,
  title: string,
  lines: readonly Line[],
  [most, length]: (typeof DETAIL)[number],
): Content {
  const more = lines.length > most ? ` (${most} von ${lines.length}, alle im Einsatztagebuch)` : '';
  return table(
    [{ title: 'Nr.', width: 38 }, { title: 'Zeit', width: 52 }, { title: '' }],
    lines
      .slice(0, most)
      .map((line) => [
        line.number,
        incidentTime(state, line.at),
        brief(describeNews(state, line), length),
      ]),
    { title: title + more, headless: true, empty: 'Nichts.' },
  );
}

function page(
  { state, since }: Sheet,
  { points, sections, totals, news, orders }: Briefing,
  detail: (typeof DETAIL)[number],
): Body {
  const [most, length] = detail;
  const peopled = sections.filter(({ counts, change }) => hasAnyone(counts) || hasAnyone(change));
  const shown = (sections.length > most ? peopled : sections).slice(0, most + 6);
  const others = sections.length - shown.length;
  return {
    orientation: 'portrait',
    content: [
      table(
        [{ title: '', width: 70 }, { title: '' }],
        points.map(({ label, now, before }) => [
          text(label, { bold: true }),
          text(joined([brief(now, 2 * length), before && `(vorher: ${brief(before, 60)})`], ' '), {
            bold: before !== undefined,
          }),
        ]),
        {
          title:
            since === undefined
              ? 'Das Wichtigste'
              : `Was sich seit ${incidentTime(state, since)} geändert hat`,
          headless: true,
        },
      ),
      table(
        [{ title: '' }, ...COUNT_KEYS.map((key) => figureColumn(COUNT_LABELS[key], 48))],
        [...shown, ...totals].map(countRow),
        { title: since === undefined ? 'Lage' : 'Lage, in Klammern die Änderung' },
      ),
      others > 0
        ? note(`${others} weitere Abschnitte stehen in der Lagetabelle und zählen hier mit.`)
        : [],
      lineTable(state, 'Offene Aufträge', orders, detail),
      lineTable(state, 'Meldungen und Entscheidungen', news, detail),
    ],
  };
}

/** As much as fits on one page. What is left out is counted, and what is cut ends in an ellipsis. */
export async function briefingForm(sheet: Sheet): Promise<Body> {
  const { state, since, stateAsOf } = sheet;
  const content = briefing(state, since === undefined ? undefined : stateAsOf(since));
  for (const detail of DETAIL) {
    if ((await renderPart(sheet, '', page(sheet, content, detail))).pageCount === 1)
      return page(sheet, content, detail);
  }
  return page(sheet, content, DETAIL[6]);
}
