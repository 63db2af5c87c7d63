import { degreesAndMinutes, utmref } from '../../base/place/format-place';
import { placeSchema, type Place } from '../../base/place/place';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, type Fact } from '../../record/facts';
import { distance, placeOf, type Point } from './geometry';
import { anchorOf, type Item } from './item';
import { baseOf, placedItems, type Base, type Placed } from './map';

/** Where a point of the sketch lies on earth. Only a real map can say. */
export function placeOnMap(base: Base, point: Point): Place | undefined {
  return base.kind === 'map' ? placeSchema.safeParse(placeOf(base.origin, point)).data : undefined;
}

export interface Spot {
  readonly place: Place;
  /** A helicopter is to land there. */
  readonly isLandingSite: boolean;
  /** It was drawn on another background, or the sketch was shifted since: nobody has put it here. */
  readonly unchecked: boolean;
}

function isLandingSite(state: IncidentState, item: Item): boolean {
  if (item.kind === 'symbol') return item.symbol === 'helicopter';
  const section = item.kind === 'section' ? state.sections.get(item.sectionId) : undefined;
  return section?.kind === 'hubschrauberlandestelle';
}

const pointOfItem = (item: Item): Point => ('at' in item ? item.at : anchorOf(item));

/** The entry that put it where it is. A new caption says nothing about its place. */
function lastMove(state: IncidentState, itemId: string): Fact | undefined {
  const facts = standing(state, state.mapItems.get(itemId) ?? []);
  return facts.findLast(({ item }, index) => {
    const before = facts[index - 1]?.item;
    return !item || !before || distance(pointOfItem(before), pointOfItem(item)) > 0;
  });
}

/** For a zone its centre, and for a route or an area its middle. */
export function spotOf(state: IncidentState, { id, item }: Placed): Spot | undefined {
  const base = baseOf(state);
  const place = placeOnMap(base, pointOfItem(item));
  const drawn = place && lastMove(state, id);
  if (!place || !drawn) return undefined;
  const then = standing(state, state.mapBases).findLast((fact) => byOccurrence(fact, drawn) < 0);
  const unchecked = JSON.stringify(then?.base) !== JSON.stringify(base);
  return { place, isLandingSite: isLandingSite(state, item), unchecked };
}

export const UNCHECKED = 'ungeprüft';

/** To read out: the UTMREF, and for a landing site degrees and minutes too. */
export function describeSpot({ place, isLandingSite, unchecked }: Spot): string {
  const caution = `${UNCHECKED}: nicht auf dieser Karte gesetzt`;
  return joined(
    [utmref(place), isLandingSite && degreesAndMinutes(place), unchecked && caution],
    ' · ',
  );
}

/** Empty unless the section stands on a real map. */
export function describeSectionSpot(state: IncidentState, sectionId: string): string {
  const placed = placedItems(state).find(
    ({ item }) => item.kind === 'section' && item.sectionId === sectionId,
  );
  const spot = placed && spotOf(state, placed);
  return spot ? describeSpot(spot) : '';
}
