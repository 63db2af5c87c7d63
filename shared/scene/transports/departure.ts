import { z } from 'zod';
import { countWhile } from '../../base/count-while';
import { id, optionalName } from '../../base/fields';
import {
  bedCategorySchema,
  perBedCategory,
  transportCategorySchema,
  usualBed,
  type BedCategory,
  type Beds,
  type TransportCategory,
  type Transported,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, factOf, latest, stands, type Fact } from '../../record/facts';
import { groups, named, sorted, table, type Table } from '../../record/table';
import { view } from '../../record/view';
import { standingAnswers } from '../doubts/rulings';
import { needsSchema } from '../hospitals/special-places';

export const plainDepartureSchema = z.strictObject({
  sectionId: id,
  /** Whose allotted bed it uses, which for a patient in the Ladezone is their earlier section. */
  quotaSectionId: id,
  hospitalId: id,
  category: bedCategorySchema,
  priority: z.boolean(),
  needs: needsSchema,
  patientId: id.nullable(),
  /** A call sign, and its id where the vehicle is on the list. */
  vehicle: optionalName,
  vehicleId: id.nullable(),
});
/** For BLAU, and for anyone on a bed of a higher category. */
export const departureDataSchema = plainDepartureSchema.extend({
  category: transportCategorySchema,
  bed: bedCategorySchema,
});
export type DepartureData = z.output<typeof departureDataSchema>;

type Assignment = Fact & { readonly hospitalId: string };

export interface Departure extends Fact, DepartureData {
  readonly redirects: Assignment[];
  /** Cards given afterwards to a departure that was recorded without one. */
  readonly identifications: (Fact & { readonly patientId: string })[];
}

interface ReturnedBeds {
  readonly hospitalId: string;
  readonly beds: Beds;
}

export interface TransportsState {
  /** By occurrence, cancelled ones included. */
  readonly departures: Departure[];
  readonly queueChanges: (Fact & { readonly key: string; readonly beforeKey: string })[];
  readonly bedReturns: (Fact & { readonly hospitals: readonly ReturnedBeds[] })[];
}

export function emptyTransports(): TransportsState {
  return { departures: [], queueChanges: [], bedReturns: [] };
}

/** A departure that stands, with where it is going now and since when. */
export interface Transport {
  readonly departure: Departure;
  readonly assigned: Assignment;
  readonly patientId: string | null;
  /** A higher bed is given at one hospital, and does not go along with a redirect. */
  readonly bed: BedCategory;
}

/** The entries that an answer has called one trip: the kept one at the earlier time, its twin as null. */
const joinedTrips = view((state): ReadonlyMap<string, Departure | null> => {
  const joined = new Map<string, Departure | null>();
  const present = (departureId: string): Departure | null | undefined =>
    joined.has(departureId) ? joined.get(departureId) : standingDeparture(state, departureId);
  for (const ruling of standingAnswers(state).flatMap(({ rulings }) => rulings)) {
    if (ruling.verdict !== 'same-trip') continue;
    const twin = present(ruling.about);
    const kept = present(ruling.keptId);
    if (!twin || !kept) continue;
    const { at, order } = byOccurrence(twin, kept) < 0 ? twin : kept;
    joined.set(kept.id, { ...kept, at, order }).set(twin.id, null);
  }
  return joined;
});

function standingDeparture(state: IncidentState, departureId: string): Departure | undefined {
  const departure = factOf(state, state.departures, departureId);
  return departure && stands(state, departure) ? departure : undefined;
}

/** By the id of the departure. */
export const transportTable = table({
  ids: ({ departures }) => departures.map((departure) => departure.id),
  sources: [named()],
  premises: (state) =>
    [...joinedTrips(state)].map(([key, trip]) => [key, trip?.at, trip?.order]).join(),
  derive(state, departureId): Transport | undefined {
    const joined = joinedTrips(state).get(departureId);
    const departure = joined === undefined ? standingDeparture(state, departureId) : joined;
    if (!departure) return undefined;
    const redirect = latest(state, departure.redirects);
    return {
      departure,
      assigned: redirect ?? departure,
      bed: redirect ? usualBed(departure.category) : departure.bed,
      patientId: (latest(state, departure.identifications) ?? departure).patientId,
    };
  },
});

export const byDeparture = (a: Transport, b: Transport): number =>
  byOccurrence(a.departure, b.departure);

export const transports = sorted(transportTable, (transport) => [transport], byDeparture);

/** The transports by a card, hospital or vehicle, leaving out those that name none. */
export function transportsBy(
  keyOf: (transport: Transport) => string | null,
): (state: IncidentState) => Table<readonly Transport[]> {
  return groups(transportTable, (transport) => [[keyOf(transport), transport]], byDeparture);
}

export const transportsByHospital = transportsBy(({ assigned }) => assigned.hospitalId);

const transportsByCategory = transportsBy(({ departure }) => departure.category);

export function transportedBy(state: IncidentState, asOf: number): Transported {
  const gone = (category: TransportCategory): number =>
    countWhile(
      transportsByCategory(state).get(category) ?? [],
      ({ departure }) => departure.at <= asOf,
    );
  return { ...perBedCategory(gone), blue: gone('blue') };
}
