import type { Place } from '../../shared/base/place/place';
import { referenceOf } from '../../shared/base/place/utm';
import { joined } from '../../shared/base/text/phrases';
import { placeOnMap } from '../../shared/coordination/map/coordinates';
import { cornersOf } from '../../shared/coordination/map/geometry';
import { gridStep, utmGrid, type GridLine } from '../../shared/coordination/map/utm-grid';
import { element, outlinedText } from '../maps/svg';
import { SKETCH, type Frame } from './sketch';

/** The least room between two lines, in points. */
const SPACING = 70;
const INK = '#333333';

/** As in a UTMREF of eight digits. It stands where the line meets the top or the left edge. */
function labelOf({ axis, metres, points }: GridLine, { onPage }: Frame): string {
  const [{ x, y } = { x: 0, y: 0 }] = points.map(onPage);
  const digits = String((metres % 100_000) / 10).padStart(4, '0');
  const look = { 'font-size': 7.5, 'font-weight': 'bold', fill: INK };
  if (axis === 'east')
    return y < 1 && x > 26 && x < SKETCH.width - 10
      ? outlinedText(digits, { x, y: 9, ...look })
      : '';
  if (y < 16 || y > SKETCH.height - 28) return '';
  return outlinedText(digits, { x: x + 12, y: y + 2.5, ...look });
}

/** The UTM grid over a real map, and a sentence that says how to read it. */
export function utmGridOver(frame: Frame, origin: Place): { svg: string; remark: string } {
  const step = gridStep(SPACING / frame.scale);
  const lines = step ? utmGrid(origin, frame.box, step) : [];
  if (!step || lines.length === 0) return { svg: '', remark: '' };
  const run = ({ points }: GridLine): string =>
    points
      .map(frame.onPage)
      .map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)
      .join('L');
  const d = lines.map((line) => `M${run(line)}`).join('');
  const [from, to] = cornersOf(frame.box);
  const squares = [from, { x: to.x, y: from.y }, { x: from.x, y: to.y }, to].map((corner) => {
    const place = placeOnMap({ kind: 'map', origin }, corner);
    const reference = place && referenceOf(place);
    return reference && `${reference.zone}${reference.band} ${reference.square}`;
  });
  const size = step < 1000 ? `${step} m` : `${step / 1000} km`;
  return {
    svg:
      element('path', { d, fill: 'none', stroke: INK, 'stroke-width': 0.35 }) +
      lines.map((line) => labelOf(line, frame)).join(''),
    remark: `UTM-Gitter ${size} in ${joined([...new Set(squares)])} (WGS84): oben der Ostwert, links der Nordwert`,
  };
}
