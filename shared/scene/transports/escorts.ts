import { counted, joined } from '../../base/text/phrases';
import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { holdsVehicles } from '../sections/section';
import { sumVehicles, vehicleFigures } from '../situation/vehicle-figures';
import { careBySection, staffTotal } from '../staffing/care';
import { waitingVehicles } from '../vehicles/fleet';
import { isHelicopter, servesAs } from '../vehicles/types';

export interface Escorts {
  /** Reported by sections beyond what their patients need. */
  readonly spare: number;
  /** With an NEF, NAW or RTH that waits for an order. */
  readonly waiting: number;
  /** Needed by sections that have too few, or have reported none. */
  readonly lacking: number;
  readonly free: number;
}

/**
 * The physicians who can go with a patient and leave no section short. A vehicle counts only at a
 * place for waiting: anywhere else its physician is likely to be among a section's staff.
 */
export function escorts(state: IncidentState): Escorts {
  const spare = sum(careBySection(state), ({ present, needed }) =>
    Math.max(0, present.physicians - needed.physicians),
  );
  const places = vehicleFigures(state).filter(({ section }) => section && holdsVehicles(section));
  const { nef, rth } = sumVehicles(places);
  const naw = waitingVehicles(state).filter(
    ({ type, now }) =>
      servesAs(type, 'NAW') &&
      !isHelicopter(type) &&
      places.some(({ placeId }) => placeId === now.sectionId),
  );
  const waiting = nef + rth + naw.length;
  const lacking = staffTotal(state, 'missing').physicians;
  return { spare, waiting, lacking, free: Math.max(0, spare + waiting - lacking) };
}

export function describeEscorts({ free }: Escorts): string {
  return `${free === 0 ? 'Kein Notarzt' : counted(free, 'Notarzt', 'Notärzte')} frei zur Begleitung`;
}

export function explainEscorts({ spare, waiting, lacking }: Escorts): string {
  return joined([
    spare > 0 && `${spare} über dem Soll der Abschnitte`,
    waiting > 0 && `${waiting} bereit mit NEF/NAW/RTH`,
    lacking > 0 && `${lacking} in Abschnitten nötig`,
  ]);
}
