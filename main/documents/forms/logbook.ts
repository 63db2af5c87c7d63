import type { Content } from 'pdfmake/interfaces';
import { positionLabel } from '../../../shared/base/positions';
import { joined } from '../../../shared/base/text/phrases';
import type { IncidentState } from '../../../shared/engine/state';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { annotationsOf, bookedParts } from '../../../shared/scene/logbook/annotations';
import { CHANNEL_LABELS, KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { withoutParts } from '../../../shared/scene/logbook/parts';
import { note, table, text, type Column, type Row } from '../blocks';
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

function logbookRow(state: IncidentState, line: Line): Row {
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

/** About fifty pages of characters, counting 100 extra for each line. */
const SLICE_LENGTH = 180_000;

function slicesOf(lines: readonly Line[]): Line[][] {
  let length = 0;
  return [
    ...Map.groupBy(lines, (line) =>
      Math.floor((length += 100 + line.text.length) / SLICE_LENGTH),
    ).values(),
  ];
}

export function logbookForm({ state }: Sheet, lines: readonly Line[] = state.lines): Body {
  const orientation = 'landscape';
  const slices = slicesOf(withoutParts(state, lines));
  function contentOf(index: number): Content[] {
    const rows = (slices[index] ?? []).map((line) => logbookRow(state, line));
    const next = slices[index + 1]?.[0];
    return [
      table(COLUMNS, rows, { orientation }),
      ...(next ? [note(`Weiter auf dem nächsten Blatt mit ${next.number}.`)] : []),
    ];
  }
  return {
    orientation,
    content: contentOf(0),
    sequels: slices.slice(1).map((_, index) => () => contentOf(index + 1)),
  };
}
