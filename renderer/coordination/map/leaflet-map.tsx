import { plain } from '../../controls/plain';
import 'leaflet/dist/leaflet.css';
import { control, map, type Layer, type Map as Leaflet } from 'leaflet';
import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react';

const Surface = plain('div', {
  position: 'relative',
  flex: 1,
  minHeight: 0,
  isolation: 'isolate',
  color: '#1a1a1a',
  '& .leaflet-container': {
    position: 'absolute',
    inset: 0,
    background: '#fbfbfa',
    font: 'inherit',
  },
  '&[data-drawing=true] .leaflet-container': { cursor: 'crosshair' },
  '&[data-drawing=true] .leaflet-marker-icon': { pointerEvents: 'none !important' },
  '& .grid-tile': {
    background: `linear-gradient(#dcdfe3 1px, transparent 1px) 0 0 / 64px 64px,
      linear-gradient(90deg, #dcdfe3 1px, transparent 1px) 0 0 / 64px 64px`,
  },
  '& .scene-mark': {
    background: `radial-gradient(circle, transparent 6px, black 6.5px 8px, transparent 8.5px),
      linear-gradient(black, black) center / 2px 100% no-repeat,
      linear-gradient(black, black) center / 100% 2px no-repeat`,
  },
  '& .corner': { background: 'white', border: '2px solid black', borderRadius: '50%' },
  // A white sheet would dazzle at night.
  '.dark & .leaflet-container': { filter: 'brightness(0.82)' },
});

const LeafletContext = createContext<Leaflet | undefined>(undefined);

export function useLeaflet(): Leaflet {
  const leaflet = use(LeafletContext);
  if (!leaflet) throw new Error('No map is shown.');
  return leaflet;
}

/** Keeps the layers that `create` makes on the map, and makes them anew whenever it changes. */
export function useLayers(create: () => readonly Layer[]): void {
  const leaflet = useLeaflet();
  useEffect(() => {
    const layers = create().map((layer) => layer.addTo(leaflet));
    return () => layers.forEach((layer) => layer.remove());
  }, [leaflet, create]);
}

interface Props {
  readonly controls: boolean;
  readonly drawing?: boolean;
  readonly onReady?: (leaflet: Leaflet) => void;
  readonly children: ReactNode;
}

export function LeafletMap({ controls, drawing, onReady, children }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [leaflet, setLeaflet] = useState<Leaflet>();
  useEffect(() => {
    if (!element.current) return;
    const created = map(element.current, {
      ...{ center: [0, 0], zoom: 17, minZoom: 8, maxZoom: 21, zoomSnap: 0.25 },
      ...{ zoomControl: false, attributionControl: false, doubleClickZoom: false },
      ...{ zoomAnimation: false, fadeAnimation: false },
    });
    if (controls) control.zoom({ zoomInTitle: 'Größer', zoomOutTitle: 'Kleiner' }).addTo(created);
    const resizing = new ResizeObserver(() => created.invalidateSize());
    resizing.observe(element.current);
    setLeaflet(created);
    onReady?.(created);
    return () => {
      resizing.disconnect();
      created.remove();
    };
  }, [controls, onReady]);
  return (
    <Surface data-drawing={drawing}>
      <div ref={element} role="application" aria-label="Kartenfläche" />
      {leaflet && <LeafletContext value={leaflet}>{children}</LeafletContext>}
    </Surface>
  );
}
