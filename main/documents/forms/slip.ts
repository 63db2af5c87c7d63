import { positionLabel } from '../../../shared/base/positions';
import { Refusal } from '../../../shared/base/refusal';
import { sameName } from '../../../shared/base/text/names';
import { joined, quoted } from '../../../shared/base/text/phrases';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { annotationsOf } from '../../../shared/scene/logbook/annotations';
import { CHANNEL_LABELS, KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { fields, paragraphs, text } from '../blocks';
import type { Body, Sheet } from '../part';

/** One line of the Einsatztagebuch, for a runner. Without a line it is filled in by hand. */
export function slipForm({ state, line: wanted }: Sheet): Body {
  const line = state.lines.find(
    ({ id, number }) => id === wanted || sameName(number, wanted ?? ''),
  );
  if (wanted !== undefined && !line)
    throw new Refusal(`Die Zeile ${quoted(wanted)} gibt es nicht.`);
  const time = (at: number | null | undefined): string =>
    typeof at === 'number' ? formatDateTime(at, state.zone) : '';
  const struck = line !== undefined && state.strikes.has(line.id);
  const notes = line ? joined(annotationsOf(state, line), '; ') : '';
  return {
    orientation: 'portrait',
    content: [
      fields(
        line ? `${KIND_LABELS[line.kind]} ${line.number}` : 'Meldung',
        [
          ['Von', line?.from ?? ''],
          ['An', line?.to ?? ''],
          ['Zeit', time(line?.at)],
          ['Frist', time(line?.dueAt)],
          ['Weg', line?.channel ? CHANNEL_LABELS[line.channel] : ''],
          ['Aufgenommen', line ? joined([line.author, positionLabel(line.position)]) : ''],
        ],
        !line,
      ),
      paragraphs('Inhalt', [
        text(line?.text ?? ' ', {
          fontSize: 14,
          margin: [2, 4, 2, line ? 12 : 130],
          decoration: struck ? 'lineThrough' : undefined,
        }),
        ...(notes ? [text(notes, { bold: true })] : []),
      ]),
      fields(
        'Quittung',
        [
          ['Erhalten um', ''],
          ['Name', ''],
        ],
        true,
      ),
    ],
  };
}
