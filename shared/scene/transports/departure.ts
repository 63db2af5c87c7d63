import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import {
  bedCategorySchema,
  transportCategorySchema,
  usualBed,
  type BedCategory,
  type Transported,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest, standing, type Fact } from '../../record/facts';
import { movementView, view } from '../../record/view';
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

export interface TransportsState {
  /** By occurrence, cancelled ones included. */
  readonly departures: Departure[];
  readonly queueChanges: (Fact & { readonly key: string; readonly beforeKey: string })[];
  readonly bedReturns: Fact[];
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

/** Two entries of one trip count once, at the earlier time. */
function trips(state: IncidentState): Departure[] {
  const departures = standing(state, state.departures);
  const twins = standingAnswers(state)
    .flatMap(({ rulings }) => rulings)
    .filter((ruling) => ruling.verdict === 'same-trip');
  for (const { about, keptId } of twins) {
    const [twin, kept] = [about, keptId].map((wanted) =>
      departures.find((departure) => departure.id === wanted),
    );
    if (!twin || !kept) continue;
    const { at, order } = byOccurrence(twin, kept) < 0 ? twin : kept;
    departures[departures.indexOf(kept)] = { ...kept, at, order };
    departures.splice(departures.indexOf(twin), 1);
  }
  return twins.length > 0 ? departures.sort(byOccurrence) : departures;
}

export const transports = movementView((state): readonly Transport[] =>
  trips(state).map((departure) => ({
    departure,
    assigned: latest(state, departure.redirects) ?? departure,
    bed: latest(state, departure.redirects) ? usualBed(departure.category) : departure.bed,
    patientId: (latest(state, departure.identifications) ?? departure).patientId,
  })),
);

/** The transports by a card or vehicle, leaving out the many that name none. */
export function transportsBy(
  state: IncidentState,
  keyOf: (transport: Transport) => string | null,
): ReadonlyMap<string | null, readonly Transport[]> {
  return Map.groupBy(
    transports(state).filter((transport) => keyOf(transport) !== null),
    keyOf,
  );
}

export const transportsByHospital = view((state): ReadonlyMap<string, readonly Transport[]> =>
  Map.groupBy(transports(state), ({ assigned }) => assigned.hospitalId),
);

export function transportedBy(state: IncidentState, asOf: number): Transported {
  const transported = { red: 0, yellow: 0, green: 0, blue: 0 };
  for (const { departure } of transports(state)) {
    if (departure.at <= asOf) transported[departure.category]++;
  }
  return transported;
}
