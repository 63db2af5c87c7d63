import {
  circle,
  divIcon,
  marker,
  polygon,
  polyline,
  type Layer,
  type Marker,
  type MarkerOptions,
} from 'leaflet';
import { useCallback, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { degreesAndMinutes } from '../../../shared/base/place/format-place';
import type { Place } from '../../../shared/base/place/place';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { COUNT_KEYS } from '../../../shared/base/triage/categories';
import { describeSpot, spotOf, UNCHECKED } from '../../../shared/coordination/map/coordinates';
import { headingOf, placeOf, pointOf, type Point } from '../../../shared/coordination/map/geometry';
import {
  anchorOf,
  CAPTION_LENGTH,
  captionOf,
  describeItem,
  movedTo,
  TONE_LOOKS,
  type Item,
} from '../../../shared/coordination/map/item';
import { drawnAt, occupancyOf, signOf, type Placed } from '../../../shared/coordination/map/map';
import { plain } from '../../controls/plain';
import { CategoryTag } from '../../scene/triage/category-tag';
import { useIncident } from '../../shell/session-context';
import { useLayers } from './leaflet-map';
import { Sign } from './sign';

const SIGN_HEIGHT = 30;

const Mark = plain('div', {
  position: 'absolute',
  display: 'grid',
  justifyItems: 'center',
  gap: 1,
  width: 'max-content',
  maxWidth: 170,
  transform: 'translate(-50%, -9px)',
  fontSize: 12,
  lineHeight: 1.3,
  textAlign: 'center',
  '&:has(img)': { transform: `translate(-50%, -${SIGN_HEIGHT / 2}px)` },
  '& > span': {
    padding: '0 4px',
    borderRadius: 3,
    background: '#ffffffe8',
    fontWeight: 700,
    overflowWrap: 'anywhere',
  },
  '& > time': {
    position: 'absolute',
    bottom: '100%',
    padding: '0 3px',
    borderRadius: 3,
    background: '#ffffffe8',
    fontSize: 10,
    lineHeight: 1.2,
    whiteSpace: 'nowrap',
    pointerEvents: 'none',
  },
  '& > span:empty': { display: 'none' },
  '& > div': { display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: 1 },
  '& [data-category]': { minWidth: 0, gap: 3, padding: '0 3px', fontSize: 10 },
  '& [data-category] b': { fontSize: 13, lineHeight: '16px' },
  '&[data-selected=true], :focus-visible > &': {
    outline: '2px solid #6234c4',
    outlineOffset: 2,
    borderRadius: 4,
  },
});

function Occupants({ sectionId }: { readonly sectionId: string }): ReactNode {
  const { counts, remark } = occupancyOf(useIncident(), sectionId);
  return (
    <>
      <div>
        {COUNT_KEYS.filter((key) => counts[key] > 0).map((key) => (
          <CategoryTag key={key} category={key} figure={counts[key]} />
        ))}
      </div>
      <span style={{ fontWeight: 400 }}>{remark}</span>
    </>
  );
}

function arrowhead(origin: Place, from: Point, to: Point, colour: string): Layer {
  const tip = document.createElement('div');
  Object.assign(tip.style, {
    height: '100%',
    background: colour,
    clipPath: 'polygon(0 10%, 100% 50%, 0 90%)',
    rotate: `${headingOf(from, to)}deg`,
  });
  const icon = divIcon({ html: tip, className: '', iconSize: [18, 18] });
  return marker(placeOf(origin, to), { icon, interactive: false, keyboard: false });
}

export function shapesOf(origin: Place, item: Item): Layer[] {
  if (!('tone' in item)) return [];
  const { colour, weight, dashes } = TONE_LOOKS[item.tone];
  const look = { color: colour, weight, dashArray: dashes, fillOpacity: 0.08, interactive: false };
  if (item.kind === 'zone')
    return [circle(placeOf(origin, item.at), { ...look, radius: item.radius })];
  const places = item.points.map((point) => placeOf(origin, point));
  if (item.kind === 'area') return [polygon(places, look)];
  const [from, to] = item.points.slice(-2);
  return [polyline(places, look), ...(from && to ? [arrowhead(origin, from, to, colour)] : [])];
}

/** A draggable marker. When dropped it returns to its place, and moves only once the change is saved. */
function movable(
  origin: Place,
  at: Point,
  options: MarkerOptions,
  onMoved?: (to: Point) => void,
): Marker {
  const placed = marker(placeOf(origin, at), { ...options, draggable: onMoved !== undefined });
  return placed.on('dragend', () => {
    const to = pointOf(origin, placed.getLatLng());
    placed.setLatLng(placeOf(origin, at));
    onMoved?.(to);
  });
}

export interface Editing {
  readonly select: (id: string) => void;
  readonly change: (placed: Placed) => void;
}

interface Props extends Placed {
  readonly origin: Place;
  readonly selected: boolean;
  /** Omitted for a read-only map. */
  readonly editing?: Editing;
}

export function ItemLayer({ id, item, origin, selected, editing }: Props): ReactNode {
  const state = useIncident();
  const [content] = useState(() => document.createElement('div'));
  const name = describeItem(state, item);
  const spot = spotOf(state, { id, item });
  const title = joined([name, spot && describeSpot(spot)], ' · ');
  useLayers(
    useCallback(() => {
      const icon = divIcon({ html: content, className: '', iconSize: [0, 0] });
      const options = {
        icon,
        title,
        keyboard: editing !== undefined,
        zIndexOffset: item.kind === 'section' ? 500 : 0,
      };
      const move = editing && ((to: Point) => editing.change({ id, item: movedTo(item, to) }));
      const mark = movable(origin, anchorOf(item), options, move).on('click keypress', () =>
        editing?.select(id),
      );
      return [...shapesOf(origin, item), mark];
    }, [id, item, origin, editing, content, title]),
  );
  useLayers(
    useCallback(() => {
      if (!selected || !editing || !('points' in item)) return [];
      const options = {
        icon: divIcon({ className: 'corner', iconSize: [14, 14] }),
        keyboard: false,
        zIndexOffset: 900,
      };
      return item.points.map((corner, index) =>
        movable(origin, corner, options, (to) =>
          editing.change({ id, item: { ...item, points: item.points.with(index, to) } }),
        ),
      );
    }, [id, item, origin, editing, selected]),
  );
  const sign = signOf(state, item);
  return createPortal(
    <Mark data-selected={selected} data-item={name}>
      <time>{drawnAt(state, id)}</time>
      {sign && <Sign sign={sign} height={SIGN_HEIGHT} />}
      <span>{shortened(captionOf(state, item), CAPTION_LENGTH) || (!sign && editing && '✥')}</span>
      {spot?.isLandingSite && (
        <span style={{ fontSize: 11 }}>
          {degreesAndMinutes(spot.place)} {spot.unchecked && UNCHECKED}
        </span>
      )}
      {item.kind === 'section' && <Occupants sectionId={item.sectionId} />}
    </Mark>,
    content,
  );
}
