import { positionLabel } from '../../../shared/base/positions';
import { joined } from '../../../shared/base/text/phrases';
import type { IncidentState } from '../../../shared/engine/state';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { annotationsOf, bookedParts } from '../../../shared/scene/logbook/annotations';
import { CHANNEL_LABELS, KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { withoutParts } from '../../../shared/scene/logbook/parts';
import { table, text, type Cell, type Column } from '../blocks';
import { withMark, type LongTable } from '../long-table';
import { packedRows } from '../packed-rows';
import type { Body, Sheet } from '../part';

const COLUMNS: readonly Column[] = [
  { title: 'Nr.', width: 36 },
  { title: 'Zeit', width: 30 },
  { title: 'Erfasst', width: 30 },
  { title: 'Von', width: 82 },
  { title: 'An', width: 72 },
  { title: 'Art, Weg', width: 62 },
  { title: 'Inhalt' },
  { title: 'Verfasser', width: 94 },
];

function cellsOf(state: IncidentState, line: Line): Cell[] {
  const struck = state.strikes.has(line.id);
  const content = text(line.text, {
    bold: line.kind === 'milestone',
    decoration: struck ? 'lineThrough' : undefined,
  });
  const notes = annotationsOf(state, line).map((remark) => `[${remark}]`);
  const beneath = [
    ...bookedParts(state, line).map((part) =>
      text(`» ${part.text}`, { fontSize: 8, decoration: part.struck ? 'lineThrough' : undefined }),
    ),
    ...(notes.length > 0 ? [text(notes.join(' '), { bold: true, fontSize: 8 })] : []),
  ];
  return [
    line.number,
    incidentTime(state, line.at),
    incidentTime(state, line.recordedAt),
    line.from ?? '',
    line.to ?? '',
    joined([KIND_LABELS[line.kind], line.channel && CHANNEL_LABELS[line.channel]]),
    beneath.length > 0 ? { stack: [content, ...beneath] } : content,
    joined([line.author, positionLabel(line.position)]),
  ];
}

function bodyOf(lengths: number[], rowsAt: ReturnType<typeof packedRows>): Body {
  const orientation = 'landscape';
  const slice: LongTable['slice'] = (from, to, mark) =>
    table(
      COLUMNS,
      rowsAt(from, to).map((row, index) => withMark(row, (cell) => mark(cell, from + index))),
      { orientation },
    );
  return { orientation, content: [], longTables: [{ lengths, slice }] };
}

/** The result does not refer to the state, which can be let go while the many pages are laid out. */
export function logbookForm({ state }: Sheet, lines: readonly Line[] = state.lines): Body {
  const shown = withoutParts(state, lines);
  return bodyOf(
    shown.map((line) => line.text.length),
    packedRows(shown, (line) => cellsOf(state, line)),
  );
}
