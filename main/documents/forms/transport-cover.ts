import type { Content } from 'pdfmake/interfaces';
import { joined, sentences } from '../../../shared/base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS } from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import {
  describeCategoryCover,
  describeMeans,
  describeProviso,
  describeVerdict,
  transportCover,
} from '../../../shared/scene/transports/cover';
import { describeEscorts, escorts, explainEscorts } from '../../../shared/scene/transports/escorts';
import { paragraphs, text } from '../blocks';

/** The Transportsicherheit, as part of form 2. */
export function transportCoverBlock(state: IncidentState): Content {
  const cover = transportCover(state);
  const categories = BED_CATEGORIES.filter((category) => cover.waiting[category] > 0).map(
    (category) =>
      `${cover.waiting[category]} ${COUNT_LABELS[category]}: ${describeCategoryCover(cover, category)}.`,
  );
  if (categories.length === 0)
    return paragraphs('Transportsicherheit', ['Niemand wartet auf einen Transport.']);
  const physicians = escorts(state);
  const reckoning = explainEscorts(physicians);
  return paragraphs('Transportsicherheit', [
    text(`${describeVerdict(cover)}.`, { bold: true }),
    categories.join('\n'),
    sentences([
      describeMeans(cover),
      describeProviso(cover),
      cover.waiting.red > 0 &&
        joined([describeEscorts(physicians), reckoning && `(${reckoning})`], ' '),
    ]),
  ]);
}
