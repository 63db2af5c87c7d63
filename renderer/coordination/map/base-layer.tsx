import {
  control,
  GridLayer,
  imageOverlay,
  latLngBounds,
  tileLayer,
  type Map as Leaflet,
} from 'leaflet';
import { useCallback, useEffect, useMemo, type ReactNode } from 'react';
import type { Place } from '../../../shared/base/place/place';
import { joined } from '../../../shared/base/text/phrases';
import { cornersOf, placeOf, type Box } from '../../../shared/coordination/map/geometry';
import {
  baseOf,
  baseSchema,
  extentOf,
  imageBox,
  originOf,
  type Base,
} from '../../../shared/coordination/map/map';
import { covers } from '../../../shared/coordination/map/map-files';
import type { IncidentState } from '../../../shared/engine/state';
import { plain } from '../../controls/plain';
import { incidentPath } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { useAwaited } from '../attachments/use-awaited';
import { useLayers, useLeaflet } from './leaflet-map';
import { useMapFiles } from './use-map-files';

class SquaredPaper extends GridLayer {
  protected override createTile(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'grid-tile' });
  }
}

function boundsOf(origin: Place, box: Box): ReturnType<typeof latLngBounds> {
  return latLngBounds(cornersOf(box).map((corner) => placeOf(origin, corner)));
}

/** A section's name and three rows of counts hang below its place. */
const ROOM_BELOW = 80;

export function showAll(leaflet: Leaflet, state: IncidentState, roomForCounts = false): void {
  const base = baseOf(state);
  const margin = base.kind === 'image' ? 10 : 55;
  leaflet.fitBounds(boundsOf(originOf(base), extentOf(state)), {
    paddingTopLeft: [1.3 * margin, roomForCounts ? Math.min(margin, 40) : margin],
    paddingBottomRight: [1.3 * margin, roomForCounts ? ROOM_BELOW : margin],
    animate: false,
  });
}

/** The same object for as long as the background is the same, also across a replayed record. */
export function useBase(): Base {
  const json = JSON.stringify(baseOf(useIncident()));
  return useMemo(() => baseSchema.parse(JSON.parse(json)), [json]);
}

const Credit = plain('div', {
  position: 'absolute',
  inset: 'auto 0 0 auto',
  zIndex: 1000,
  padding: '1px 6px',
  fontSize: 11,
  background: 'white',
  '&:empty': { display: 'none' },
});

function RealMap({ origin }: { readonly origin: Place }): ReactNode {
  const leaflet = useLeaflet();
  const { value } = useMapFiles();
  useLayers(useCallback(() => [tileLayer('/api/maps/tiles/{z}/{x}/{y}', { maxZoom: 21 })], []));
  useEffect(() => {
    const scale = control.scale({ imperial: false }).addTo(leaflet);
    return () => void scale.remove();
  }, [leaflet]);
  const files = value?.files.filter((file) => covers(file, origin));
  return (
    <Credit>
      {files?.length === 0
        ? 'Auf diesem Rechner liegt dafür keine Kartendatei. Die Skizze gilt weiter.'
        : joined([...new Set(files?.map(({ attribution }) => attribution))])}
    </Credit>
  );
}

/** With `follow`, the whole sketch stays in view as it grows. */
export function BaseLayer({ follow }: { readonly follow: boolean }): ReactNode {
  const leaflet = useLeaflet();
  const session = useSession();
  const base = useBase();
  const extent = JSON.stringify(extentOf(useIncident()));
  const isAwaited = useAwaited().some(({ id }) => base.kind === 'image' && id === base.fileId);
  const followed = follow && extent;
  useLayers(
    useCallback(() => {
      const paper = new SquaredPaper({ maxZoom: 21, zIndex: 0 });
      if (base.kind !== 'image' || isAwaited) return [paper];
      const url = `${incidentPath(session.key)}/files/${encodeURIComponent(base.fileId)}`;
      const bounds = boundsOf(originOf(base), imageBox(base));
      return [
        paper,
        imageOverlay(url, bounds, { alt: 'Hintergrundbild', pane: 'tilePane', zIndex: 1 }),
      ];
    }, [base, session, isAwaited]),
  );
  useEffect(() => {
    const fit = (): void => showAll(leaflet, session.state, followed !== false);
    fit();
    if (followed) leaflet.on('resize', fit);
    return () => void leaflet.off('resize', fit);
  }, [leaflet, session, base, followed]);
  return base.kind === 'map' && <RealMap origin={base.origin} />;
}
