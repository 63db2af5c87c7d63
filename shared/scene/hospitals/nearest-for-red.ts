import { changesIn, table } from '../../record/table';
import { viewOn } from '../../record/view';
import { incidentPlace } from '../incident/incident';
import { bedTable } from './bed-accounts';
import { allHospitals } from './hospital';
import { travelTo } from './travel';

/** The drive to each hospital that takes ROT, where it is known. */
const minutesForRed = table({
  ids: ({ hospitals }) => hospitals.keys(),
  sources: [changesIn(bedTable)],
  premises: (state) => JSON.stringify([incidentPlace(state)]),
  derive(state, hospitalId): number | undefined {
    const row = bedTable(state).get(hospitalId);
    if (!row || row.full || row.capacity.red <= 0) return undefined;
    return travelTo(state, row.hospital, false).minutes ?? undefined;
  },
});

/** The nearest hospital that takes adults who are ROT, with any that is as near or nearer. */
export const nearestForRed = viewOn(
  (state) => [minutesForRed(state).version, allHospitals(state)],
  (state): ReadonlySet<string> => {
    const taking = allHospitals(state).flatMap(({ id, childrenOnly }) => {
      const minutes = minutesForRed(state).get(id);
      return minutes === undefined ? [] : { id, childrenOnly, minutes };
    });
    const least = Math.min(
      ...taking.map(({ minutes, childrenOnly }) => (childrenOnly ? Infinity : minutes)),
    );
    return new Set(taking.filter(({ minutes }) => minutes <= least).map(({ id }) => id));
  },
);
