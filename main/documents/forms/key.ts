import type { Content } from 'pdfmake/interfaces';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { captionOf } from '../../../shared/coordination/map/item';
import {
  baseOf,
  occupancyOf,
  placedItems,
  signOf,
  windOf,
} from '../../../shared/coordination/map/map';
import { describeWind } from '../../../shared/coordination/map/wind';
import type { IncidentState } from '../../../shared/engine/state';
import { keyTo } from '../../../shared/office/documents/key';
import { table, text, type Cell } from '../blocks';

/** Every text in a content, however deeply it is nested. */
function textsIn(node: unknown): string[] {
  if (Array.isArray(node)) return node.flatMap(textsIn);
  if (typeof node !== 'object' || node === null) return [];
  if (!('text' in node) || 'stack' in node) return Object.values(node).flatMap(textsIn);
  const runs: unknown[] = [node.text].flat();
  return [runs.flatMap((run) => (typeof run === 'string' ? run : textsIn(run))).join('')];
}

/** The sketch belongs to the signed pages, but is a drawing. */
function sketchWords(state: IncidentState): string[] {
  const items = placedItems(state).flatMap(({ item }) => [
    captionOf(state, item),
    signOf(state, item)?.text ?? '',
    item.kind === 'section' ? occupancyOf(state, item.sectionId).remark : '',
  ]);
  const grid = baseOf(state).kind === 'map' ? 'UTM, WGS84' : '';
  return items.length > 0 ? [...items, describeWind(windOf(state)), grid] : [];
}

/** The key to the abbreviations in `content` and on the sketch. */
export function keyBlock(state: IncidentState, content: Content): Content {
  const words = [...textsIn(content), ...sketchWords(state), state.exercise ? 'ÜBUNG' : ''];
  const { entries, unknown } = keyTo(state, words.join('\n'));
  const cells = entries.map(([term, meaning]): Cell => ({
    text: [text(term, { bold: true }), text(`  ${meaning}`)],
    fontSize: 8,
  }));
  const half = Math.ceil(cells.length / 2);
  return table(
    [{ title: '' }, { title: '' }],
    cells.slice(0, half).map((cell, row) => [cell, cells[half + row] ?? '']),
    {
      title: 'Abkürzungen und Begriffe',
      headless: true,
      foot:
        unknown.length > 0
          ? `So eingegeben und dem Programm nicht bekannt: ${shortened(joined(unknown), 1000)}.`
          : undefined,
    },
  );
}
