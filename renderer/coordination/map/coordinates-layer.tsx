import { circleMarker, divIcon, marker, type LeafletMouseEvent } from 'leaflet';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { utmref } from '../../../shared/base/place/format-place';
import { placeSchema, type Place } from '../../../shared/base/place/place';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { useLayers, useLeaflet } from './leaflet-map';
import { MAP_LABEL } from './map-label';

/** A cross hair on the incident's coordinates, beneath all that is drawn. */
export function SceneMark(): ReactNode {
  const { lat, lng } = incidentPlace(useIncident()) ?? {};
  useLayers(
    useCallback(() => {
      if (lat === undefined || lng === undefined) return [];
      const icon = divIcon({ className: 'scene-mark', iconSize: [26, 26] });
      const title = `Einsatzstelle ${utmref({ lat, lng })}`;
      return [marker({ lat, lng }, { icon, title, keyboard: false, zIndexOffset: -1000 })];
    }, [lat, lng]),
  );
  return null;
}

const Readout = plain('div', {
  position: 'absolute',
  inset: '8px auto auto 54px',
  zIndex: 1000,
  ...MAP_LABEL,
  pointerEvents: 'none',
});

/** Shows the UTMREF under the pointer, and rings the point that was clicked. */
export function PointerReadout({ clicked }: { readonly clicked: Place | undefined }): ReactNode {
  const leaflet = useLeaflet();
  const [text, setText] = useState('');
  useEffect(() => {
    const mousemove = ({ latlng: { lat, lng } }: LeafletMouseEvent): void => {
      const place = placeSchema.safeParse({ lat, lng }).data;
      setText(place ? utmref(place) : '');
    };
    const handlers = { mousemove, mouseout: () => setText('') };
    leaflet.on(handlers);
    return () => void leaflet.off(handlers);
  }, [leaflet]);
  const { lat, lng } = clicked ?? {};
  useLayers(
    useCallback(() => {
      const look = { color: '#6234c4', weight: 2, radius: 6, interactive: false };
      return lat === undefined || lng === undefined ? [] : [circleMarker({ lat, lng }, look)];
    }, [lat, lng]),
  );
  return text && <Readout>{text}</Readout>;
}
