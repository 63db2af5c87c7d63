import type { Choice } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import {
  describeCounts,
  sum,
  usualBed,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { viewOn } from '../../record/view';
import { bedBoard, bedsOpenTo, quotasServing } from '../hospitals/beds';
import { allHospitals, hospitalLabel } from '../hospitals/hospital';
import { describeAtScene, travelTo } from '../hospitals/travel';
import { unconfirmedMark } from '../hospitals/unconfirmed';
import { incidentPlace } from '../incident/incident';
import { SCENE, sectionChoice } from '../sections/section';
import { presentSituation } from '../situation/figures';
import { fleet, isAway, isOnSite, type Vehicle } from '../vehicles/fleet';
import { carriesPatients, isRescueVehicle } from '../vehicles/types';
import { describeStatus } from '../vehicles/vehicle';

/** The places where patients can be, with who is there. The Schadengebiet comes last. */
export function sourceChoices(state: IncidentState): Choice[] {
  const { rows } = presentSituation(state);
  return rows
    .toSorted((a, b) => Number(a.section === SCENE) - Number(b.section === SCENE))
    .map(({ section, counts }) => ({ ...sectionChoice(section), detail: describeCounts(counts) }));
}

/** What a choice says of a hospital whatever its beds, by its id. */
const descriptions = viewOn(
  (state) => [allHospitals(state), incidentPlace(state), state.plan],
  (state) =>
    new Map(
      allHospitals(state).map((hospital) => [
        hospital.id,
        {
          label: hospitalLabel(state, hospital),
          profile: describeAtScene(state, hospital),
          minutes: travelTo(state, hospital, false).minutes,
        },
      ]),
    ),
);

/** Once the category is known, those with a bed come first: the section's own, then by drive. */
export function hospitalChoices(
  state: IncidentState,
  category: TransportCategory | undefined,
  sectionId = '',
): Choice[] {
  return bedBoard(state)
    .map((row) => {
      const { hospital, full } = row;
      const { label = '', profile, minutes } = descriptions(state).get(hospital.id) ?? {};
      const account = category && row.beds[usualBed(category)];
      const allotted = sum(
        category ? quotasServing(state, row, sectionId, category) : [],
        ({ count }) => count,
      );
      const open = category ? bedsOpenTo(state, row, sectionId, category) > 0 : !full;
      const detail = joined(
        [
          full && 'VOLL',
          allotted > 0 && `${allotted} zugeteilt`,
          unconfirmedMark(row),
          account && !(usualBed(category) in row.unconfirmed) && `${account.free} frei`,
          profile,
        ],
        ' · ',
      );
      const rank = open ? Number(allotted === 0) + (hospital.childrenOnly ? 0.5 : 0) : 2;
      return { value: hospital.id, label, detail, rank, minutes: minutes ?? 9999 };
    })
    .sort((a, b) => a.rank - b.rank || a.minutes - b.minutes);
}

const NEARNESS = ['loading', 'called-off', 'waiting'];

/** Those that could take a patient now, the nearest to loading first. */
export function readyVehicles(state: IncidentState): Vehicle[] {
  const rank = ({ now }: Vehicle): number =>
    isOnSite(now) ? NEARNESS.indexOf(now.status) : NEARNESS.length;
  return fleet(state)
    .filter(({ now, type }) => !isAway(now) && carriesPatients(type))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        Number(isRescueVehicle(b.type)) - Number(isRescueVehicle(a.type)) ||
        a.now.at - b.now.at,
    );
}

/** Vehicles that are away are listed too, last, so that their call sign is not completed to another's. */
export function vehicleChoices(state: IncidentState): Choice[] {
  return [...readyVehicles(state), ...fleet(state).filter(({ now }) => isAway(now))].map(
    ({ id, callSign, type, now }) => ({
      value: id,
      label: callSign,
      detail: `${type} · ${describeStatus(state, now)}`,
    }),
  );
}
