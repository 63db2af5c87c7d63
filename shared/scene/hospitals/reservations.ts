import { sentences } from '../../base/text/phrases';
import { COUNT_LABELS, perBedCategory, TRANSPORT_CATEGORIES } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import type { Patient } from '../patients/patients';
import { ofKind } from '../patients/record';
import { bedBoard, type HospitalBeds } from './beds';
import { hospitalLabel } from './hospital';
import { describeNeeds } from './special-places';
import { isMinor, needsOf } from './suitability';

/** A reserved bed that no longer fits its patient. */
export interface Trouble {
  readonly patient: Patient;
  readonly text: string;
  /** The bed itself is gone, and not only a special place. */
  readonly bedLost: boolean;
  /** The problem arose after the bed was reserved. */
  readonly isNews: boolean;
}

const reservedAt = ({ history }: Patient): number => ofKind(history, 'reserved').at(-1)?.order ?? 0;
const rankOf = ({ triage }: Patient): number =>
  TRANSPORT_CATEGORIES.findIndex((category) => category === triage.category) -
  Number(triage.priority);

/**
 * The reservations that a hospital can no longer honour. Beds go to the most urgent, then to the
 * earliest.
 */
function troublesAt(state: IncidentState, row: HospitalBeds): Trouble[] {
  const { hospital, full, beds, special, expected, unconfirmed } = row;
  const name = hospitalLabel(state, hospital);
  const room = perBedCategory((bed) => beds[bed].capacity - beds[bed].occupied);
  const places = new Map(
    special.map(({ need, free }) => [
      need,
      free + expected.filter(({ details }) => needsOf(details).includes(need)).length,
    ]),
  );
  const takePlace = (need: string): boolean => {
    const left = places.get(need) ?? Infinity;
    places.set(need, left - 1);
    return left > 0;
  };
  const inTurn = expected.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || reservedAt(a) - reservedAt(b),
  );
  return inTurn.flatMap((patient): Trouble[] => {
    const { reservation, details, history } = patient;
    if (!reservation) return [];
    const lost =
      (full && `${name} ist voll`) ||
      (hospital.childrenOnly && !isMinor(details) && `${name} nimmt nur Kinder`) ||
      (reservation.bed in unconfirmed &&
        `Das Bett ${COUNT_LABELS[reservation.bed]} in ${name} ist unbestätigt`) ||
      (room[reservation.bed]-- <= 0 &&
        `${name} hat kein Bett ${COUNT_LABELS[reservation.bed]} mehr`);
    const unmet = lost ? [] : needsOf(details).filter((need) => !takePlace(need));
    if (!lost && unmet.length === 0) return [];
    const since = [...ofKind(history, 'described'), ...hospital.capacities];
    return [
      {
        patient,
        text: sentences([lost || `${name} hat keinen Platz ${describeNeeds(unmet)}`]),
        bedLost: Boolean(lost),
        isNews: Boolean(lost) || since.some(({ order }) => order > reservedAt(patient)),
      },
    ];
  });
}

/** By the patient's id. Every reservation is checked anew whenever anything changes. */
export const troubledReservations = view(
  (state): ReadonlyMap<string, Trouble> =>
    new Map(
      bedBoard(state)
        .filter(({ expected }) => expected.length > 0)
        .flatMap((row) => troublesAt(state, row))
        .map((trouble) => [trouble.patient.id, trouble]),
    ),
);
