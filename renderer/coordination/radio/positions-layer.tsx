import { circleMarker, type Layer, type Map as Leaflet } from 'leaflet';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { z } from 'zod';
import { counted, joined } from '../../../shared/base/text/phrases';
import { formatDuration, MINUTE } from '../../../shared/base/time/durations';
import type { HeardPosition } from '../../../shared/coordination/radio/live';
import { plain } from '../../controls/plain';
import { TickBox } from '../../controls/tick-box';
import { useSessionValue } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { useNow } from '../../shell/use-now';
import { useBase } from '../map/base-layer';
import { useLayers, useLeaflet } from '../map/leaflet-map';
import { useLive } from './live';

/** From this age on, a position is drawn hollow: the vehicle may be anywhere. */
const STALE = 10 * MINUTE;
/** In pixels. Positions that lie closer share a label, as on a Halteplatz. */
const CLOSE = { width: 100, height: 36 };
/** In metres. */
const USUAL_ERROR = 20;
const MAX_NAMES = 5;
const HIDDEN = 'positions-hidden';
const hiddenSchema = z.boolean();
const INK = '#26323f';

function describe({ name, at, accuracy }: HeardPosition, now: number): string {
  const age = now - at < MINUTE ? 'jetzt' : `vor ${formatDuration(now - at)}`;
  // In words, since a circle around it would pass for a zone.
  const error = accuracy !== null && accuracy > USUAL_ERROR && `±${accuracy} m`;
  return joined([name, age, error], ' · ');
}

function groupsOf(
  leaflet: Leaflet,
  zoom: number,
  positions: readonly HeardPosition[],
): HeardPosition[][] {
  const groups: HeardPosition[][] = [];
  for (const position of positions) {
    const point = leaflet.project(position.place, zoom);
    const near = groups.find(([first = position]) => {
      const { x, y } = leaflet.project(first.place, zoom).subtract(point);
      return Math.abs(x) < CLOSE.width && Math.abs(y) < CLOSE.height;
    });
    if (near) near.push(position);
    else groups.push([position]);
  }
  return groups;
}

/** An element, since Leaflet would take a string for HTML. */
function labelOf(group: readonly HeardPosition[], now: number): HTMLElement {
  const lines = group.slice(0, MAX_NAMES).map((position) => describe(position, now));
  if (group.length > MAX_NAMES) lines.push(`und ${group.length - MAX_NAMES} weitere`);
  const label = document.createElement('div');
  label.textContent = lines.join('\n');
  label.style.cssText = 'white-space: pre; margin: -5px -2px; font-size: 11px; font-weight: 600';
  return label;
}

function layersOf(group: readonly HeardPosition[], now: number): Layer[] {
  const look = { color: INK, weight: 2, interactive: false };
  return group.map(({ place, at }, index) => {
    const fillColor = now - at < STALE ? INK : 'white';
    const dot = circleMarker(place, { ...look, radius: 5, fillColor, fillOpacity: 1 });
    if (index === 0)
      dot.bindTooltip(labelOf(group, now), { permanent: true, direction: 'right', offset: [4, 0] });
    return dot;
  });
}

function Dots({ positions }: { readonly positions: readonly HeardPosition[] }): null {
  const leaflet = useLeaflet();
  const now = useNow();
  const [zoom, setZoom] = useState(leaflet.getZoom());
  useEffect(() => {
    const note = (): void => setZoom(leaflet.getZoom());
    leaflet.on('zoomend', note);
    note();
    return () => void leaflet.off('zoomend', note);
  }, [leaflet]);
  useLayers(
    useCallback(
      () => groupsOf(leaflet, zoom, positions).flatMap((group) => layersOf(group, now)),
      [leaflet, zoom, positions, now],
    ),
  );
  return null;
}

const Remark = plain('div', {
  position: 'absolute',
  inset: '10px auto auto 54px',
  border: '1px solid #999',
  borderRadius: 6,
  zIndex: 1000,
  padding: '3px 8px',
  fontSize: 12,
  background: 'white',
});

/** Where the incident's radios last were, inside a `LeafletMap`. The past has none: they are not recorded. */
export function PositionsLayer(): ReactNode {
  const positions = useLive((live) => live.positions);
  const reviewing = useSessionValue(({ reviewedAt }) => reviewedAt !== undefined);
  const { kind } = useBase();
  const isHidden = useStored(HIDDEN, hiddenSchema) ?? false;
  if (reviewing || positions.length === 0) return null;
  if (kind === 'map')
    return (
      <>
        {!isHidden && <Dots positions={positions} />}
        <Remark>
          <TickBox
            checked={!isHidden}
            onChange={(shown) => store(HIDDEN, shown ? undefined : true)}
          >
            Positionen ({positions.length})
          </TickBox>
        </Remark>
      </>
    );
  return (
    <Remark>
      {counted(positions.length, 'Position', 'Positionen')} empfangen. Sie erscheinen, wenn eine
      Karte der Hintergrund ist.
    </Remark>
  );
}
