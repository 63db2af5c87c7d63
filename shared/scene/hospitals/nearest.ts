import { kilometresBetween, type Place } from '../../base/place/place';
import { nameKey } from '../../base/text/names';
import { BED_CATEGORIES } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { incidentPlace } from '../incident/incident';
import { hospitalKey, type Hospital, type HospitalDetails, type Listing } from './hospital';
import { maybeChildrenOnly } from './suitability';

const NEAREST = 8;
const NEAREST_OF_HIGHEST_LEVEL = 2;
const NEAREST_FOR_CHILDREN = 1;
const MAX_KILOMETRES = 150;

/** Emergency care that a specialised hospital may give without a Notfallstufe, as its notes name it. */
export const SPECIAL_CARE = {
  trauma: 'Schwerverletztenversorgung',
  children: 'Kindernotfallversorgung',
} as const;

type Named = Pick<HospitalDetails, 'name' | 'city'>;

type Finder<Entry> = (hospital: Named) => Entry | undefined;

/** Finds a hospital by name and town, or by name alone where one side has no town and that is unique. */
export function finderAmong<Entry extends Named>(entries: Iterable<Entry>): Finder<Entry> {
  const byName = Map.groupBy(entries, ({ name }) => nameKey(name));
  return (hospital) => {
    const namesakes = byName.get(nameKey(hospital.name)) ?? [];
    const [first, second] = namesakes.filter(({ city }) => city === '' || hospital.city === '');
    const exact = namesakes.find((entry) => hospitalKey(entry) === hospitalKey(hospital));
    return exact ?? (second ? undefined : first);
  };
}

/** For each listing that is on the board already, the hospital there. */
export function onBoard(state: IncidentState, find: Finder<Listing>): Map<Listing, Hospital> {
  const pairs = [...state.hospitals.values()].flatMap((hospital) => {
    const listing = find(hospital);
    return listing ? [[listing, hospital] as const] : [];
  });
  return new Map(pairs);
}

/** A register of all hospitals also has eye clinics and the like, with no level and no beds. */
function takesEmergencies({ usual, level, notes }: Listing): boolean {
  const figures = BED_CATEGORIES.map((category) => usual[category]);
  const hasSpecialCare = Object.values(SPECIAL_CARE).some((care) =>
    notes.split(', ').includes(care),
  );
  return figures.some(Boolean) || ((level !== null || hasSpecialCare) && figures.includes(null));
}

function nearestTo(scene: Place, listings: readonly Listing[]): Listing[] {
  const byDistance = listings
    .filter(takesEmergencies)
    .map((listing) => {
      const { place } = listing.site;
      return { listing, kilometres: place ? kilometresBetween(scene, place) : Infinity };
    })
    .filter(({ kilometres }) => kilometres <= MAX_KILOMETRES)
    .sort((a, b) => a.kilometres - b.kilometres)
    .map(({ listing }) => listing);
  const forAdults = byDistance.filter(({ childrenOnly }) => !childrenOnly);
  const chosen = new Set([
    ...forAdults.slice(0, NEAREST),
    ...forAdults.filter((listing) => !maybeChildrenOnly(listing)).slice(0, NEAREST),
    ...forAdults.filter(({ level }) => level === 3).slice(0, NEAREST_OF_HIGHEST_LEVEL),
    ...byDistance
      .filter((listing) => listing.childrenOnly ?? maybeChildrenOnly(listing))
      .slice(0, NEAREST_FOR_CHILDREN),
  ]);
  return byDistance.filter((listing) => chosen.has(listing));
}

/** Its coordinates would be news to the board. */
export const lacksSite = ({ site }: Hospital, { site: known }: Listing): boolean =>
  site.place === null && known.place !== null;

/**
 * What `listHospitals` is to be given for this scene: the nearest that are not on the board and
 * were not taken off it, nearest first, and those on the board whose coordinates only the master data has.
 */
export function nearestMissing(
  state: IncidentState,
  listings: readonly Listing[],
  find = finderAmong(listings),
): Listing[] {
  const scene = incidentPlace(state);
  if (!scene) return [];
  const known = onBoard(state, find);
  const withdrawn = [...state.withdrawnHospitals.values()].map(find);
  return [
    ...nearestTo(scene, listings).filter(
      (listing) => !known.has(listing) && !withdrawn.includes(listing),
    ),
    ...[...known].flatMap(([listing, hospital]) => (lacksSite(hospital, listing) ? listing : [])),
  ];
}

/** Those that take emergencies and cannot be among the nearest, however near they are. */
export const withoutCoordinates = (listings: readonly Listing[]): Listing[] =>
  listings.filter((listing) => takesEmergencies(listing) && !listing.site.place);
