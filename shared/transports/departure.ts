import { z } from 'zod';
import { needsSchema } from '../hospitals/special-places';
import { type Fact, latest, standing } from '../record/facts';
import { id, optionalName } from '../record/fields';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { bedCategorySchema, type Beds, perBedCategory } from '../triage/categories';

export const departureDataSchema = z.strictObject({
  sectionId: id,
  hospitalId: id,
  category: bedCategorySchema,
  priority: z.boolean().default(false),
  /** A call sign. */
  vehicle: optionalName.default(''),
  needs: needsSchema.default([]),
});
export type DepartureData = z.output<typeof departureDataSchema>;

type Assignment = Fact & { readonly hospitalId: string };

export interface Departure extends Fact, DepartureData {
  readonly redirects: Assignment[];
}

export interface TransportsState {
  /** By occurrence, cancelled ones included. */
  readonly departures: Departure[];
}

export function emptyTransports(): TransportsState {
  return { departures: [] };
}

/** A departure that stands, with where it is going now and since when. */
export interface Transport {
  readonly departure: Departure;
  readonly assigned: Assignment;
}

export function transportOf(state: IncidentState, departure: Departure): Transport {
  return { departure, assigned: latest(state, departure.redirects) ?? departure };
}

export const transports = view((state): readonly Transport[] =>
  standing(state, state.departures).map((departure) => transportOf(state, departure)),
);

export const transportsByHospital = view((state): ReadonlyMap<string, readonly Transport[]> =>
  Map.groupBy(transports(state), ({ assigned }) => assigned.hospitalId),
);

export function transportedBy(state: IncidentState, asOf: number): Beds {
  const beds = perBedCategory(() => 0);
  for (const { departure } of transports(state)) {
    if (departure.at <= asOf) beds[departure.category]++;
  }
  return beds;
}
