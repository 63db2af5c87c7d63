import { counted, joined } from '../../base/text/phrases';
import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { holdsVehicles } from '../sections/section';
import { sumVehicles } from '../situation/vehicle-figures';
import { careBySection, staffTotal, type Care } from '../staffing/care';
import { vehicleByCallSign, waitingVehicles } from '../vehicles/fleet';
import { guessVehicleType, isHelicopter, servesAs } from '../vehicles/types';
import { transports, type Departure } from './departure';
import { remainingVehicles } from './remaining-vehicles';

export interface Escorts {
  /** Reported by sections beyond what their patients need. */
  readonly spare: number;
  /** Of those, the ones who are taken to have left with a patient since. */
  readonly gone: number;
  /** With an NEF, NAW or RTH that waits for an order. */
  readonly waiting: number;
  /** Needed by sections that have too few, or have reported none. */
  readonly lacking: number;
  readonly free: number;
}

/**
 * Nobody records who goes along, so each ROT that has left since the section reported its staff is
 * taken to have had one of its physicians, unless the vehicle brings its own.
 */
function escortedSince(state: IncidentState, { figure, reportedAt = Infinity }: Care): number {
  const bringsPhysician = ({ vehicle }: Departure): boolean => {
    const type = vehicleByCallSign(state, vehicle)?.type ?? guessVehicleType(state.plan, vehicle);
    return servesAs(type, 'NAW');
  };
  return transports(state).filter(
    ({ departure }) =>
      departure.category === 'red' &&
      departure.at >= reportedAt &&
      departure.quotaSectionId === figure.section.id &&
      !bringsPhysician(departure),
  ).length;
}

const spareIn = ({ present, needed }: Care): number =>
  Math.max(0, present.physicians - needed.physicians);

/**
 * The physicians who can go with a patient and leave no section short. A vehicle counts only at a
 * place for waiting: anywhere else its physician is likely to be among a section's staff.
 */
export function escorts(state: IncidentState): Escorts {
  const spare = sum(careBySection(state), spareIn);
  const gone = sum(careBySection(state), (care) =>
    Math.min(spareIn(care), escortedSince(state, care)),
  );
  const places = remainingVehicles(state).rows.filter(
    ({ section }) => section && holdsVehicles(section),
  );
  const { nef, rth } = sumVehicles(places);
  const naw = waitingVehicles(state).filter(
    ({ type, now }) =>
      servesAs(type, 'NAW') &&
      !isHelicopter(type) &&
      places.some(({ placeId }) => placeId === now.sectionId),
  );
  const waiting = nef + rth + naw.length;
  const lacking = staffTotal(state, 'missing').physicians;
  return { spare, gone, waiting, lacking, free: Math.max(0, spare - gone + waiting - lacking) };
}

export function describeEscorts({ free }: Escorts): string {
  return `${free === 0 ? 'Kein Notarzt' : counted(free, 'Notarzt', 'Notärzte')} frei zur Begleitung`;
}

export function explainEscorts({ spare, gone, waiting, lacking }: Escorts): string {
  return joined([
    spare > 0 && `${spare} über dem Soll der Abschnitte`,
    gone > 0 && `davon ${gone} vermutlich mit ROT abgefahren`,
    waiting > 0 && `${waiting} bereit mit NEF/NAW/RTH`,
    lacking > 0 && `${lacking} in Abschnitten nötig`,
  ]);
}
