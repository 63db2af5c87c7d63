import { BED_CATEGORIES } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { latest, standing } from '../../record/facts';
import { unusedBeds } from './beds';
import type { Hospital } from './hospital';

/** When its unused beds went back to the Leitstelle, unless it has reported a capacity since. */
export function returnedAt(state: IncidentState, hospital: Hospital): number | undefined {
  const returned = standing(state, state.bedReturns).findLast(({ hospitals }) =>
    hospitals.some(({ hospitalId }) => hospitalId === hospital.id),
  );
  const reported = latest(state, hospital.capacities);
  return returned && (!reported || reported.at <= returned.at) ? returned.at : undefined;
}

/** Whether the unused beds are no longer those that were last reported back. */
export function differFromReturned(state: IncidentState): boolean {
  const returned = latest(state, state.bedReturns)?.hospitals;
  const unused = unusedBeds(state);
  const isReturned = ({ hospital, beds }: (typeof unused)[number]): boolean =>
    returned?.some(
      (row) =>
        row.hospitalId === hospital.id &&
        BED_CATEGORIES.every((key) => row.beds[key] === beds[key]),
    ) ?? false;
  return returned !== undefined && (returned.length !== unused.length || !unused.every(isReturned));
}
