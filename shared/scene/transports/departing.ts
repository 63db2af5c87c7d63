import { z } from 'zod';
import { id, optionalName, positiveCount } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import {
  bedCategorySchema,
  bedsFor,
  COUNT_LABELS,
  isTransportCategory,
  transportCategorySchema,
  usualBed,
  type BedCategory,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { warnIf, type Decision } from '../../record/define-command';
import type { NewEvent, Warning } from '../../record/event';
import { bedWarnings, childrenOnlyWarning } from '../hospitals/bed-warnings';
import { bedsOf, quotasServing } from '../hospitals/beds';
import { requireHospital, type Hospital } from '../hospitals/hospital';
import type { BedMove } from '../hospitals/quotas';
import { needsSchema, placesFor } from '../hospitals/special-places';
import { needsOf } from '../hospitals/suitability';
import { requirePatient, standingAt, type Patient } from '../patients/patients';
import { describeTriage } from '../patients/record';
import { leavingWarnings, requireRedForPriority } from '../patients/triage-warnings';
import { requireOnScene } from '../patients/whereabouts';
import { requireSection } from '../sections/section';
import { vehicleByCallSign } from '../vehicles/fleet';
import { guessVehicleType } from '../vehicles/types';
import type { DepartureData } from './departure';
import { departureWarnings, originWarning, vehicleWarnings } from './doctrine';
import { patientDeparted, patientDepartedOnOtherBed } from './events';
import { assumedNeedWarning, needsOnBoard } from './needs-on-board';
import { companions, requireAvailable } from './trip';

const MOST_ON_BOARD = 100;
const ONLY_GREEN_SHARE = 'Nur Patienten GRÜN teilen sich ein Fahrzeug.';

/** Either `patientIds`, or `sectionId` and `category` for patients known only from a count. */
export const departureInputSchema = z.strictObject({
  hospitalId: id,
  vehicle: optionalName.default(''),
  patientIds: z.array(id).max(MOST_ON_BOARD).default([]),
  sectionId: id.optional(),
  category: transportCategorySchema.optional(),
  /** Left out, the bed that is held for them, or else one of their category. */
  bed: bedCategorySchema.optional(),
  priority: z.boolean().default(false),
  needs: needsSchema.default([]),
  count: positiveCount
    .max(MOST_ON_BOARD, `Höchstens ${MOST_ON_BOARD} in einem Fahrzeug.`)
    .default(1),
  /** Several who are not GRÜN are reported together, each in a vehicle of their own unless one is named. */
  severally: z.boolean().default(false),
});
type Input = z.output<typeof departureInputSchema>;

interface Passenger {
  readonly data: Omit<DepartureData, 'hospitalId' | 'vehicle' | 'vehicleId' | 'bed'>;
  readonly patient?: Patient;
  readonly warnings?: readonly Warning[];
}

function recordedPassenger(state: IncidentState, patient: Patient, at: number): Passenger {
  requireOnScene(state, patient, 'patient');
  const { sectionId, quotaSectionId, triage } = standingAt(state, patient.history, at);
  const { category, priority } = triage;
  if (!isTransportCategory(category)) {
    throw new Refusal(
      `${patient.label} ist ${describeTriage(triage)}. Betten gibt es für ROT, GELB, GRÜN und BLAU; bitte zuerst sichten.`,
      'patient',
    );
  }
  return {
    patient,
    data: {
      sectionId,
      quotaSectionId,
      category,
      priority,
      needs: needsOf(patient.details),
      patientId: patient.id,
    },
  };
}

function passengersOf(state: IncidentState, input: Input, at: number): Passenger[] {
  const { patientIds, category, priority, needs, count } = input;
  const recorded = patientIds.map((patientId) => requirePatient(state, patientId));
  if (new Set(recorded).size < recorded.length)
    throw new Refusal('Eine Karte ist doppelt genannt.', 'others');
  if (recorded.length > 0) return recorded.map((patient) => recordedPassenger(state, patient, at));
  const sectionId = requireSection(state, input.sectionId ?? '').id;
  if (!category) throw new Refusal('Bitte die Kategorie angeben.', 'category');
  requireRedForPriority(category, priority);
  const data = { sectionId, quotaSectionId: sectionId, category, priority, needs, patientId: null };
  const passengers: Passenger[] = Array.from({ length: count }, () => ({ data }));
  if (needs.length > 0) return passengers;
  const onBoard = needsOnBoard(state, requireHospital(state, input.hospitalId), data, count);
  return passengers.map((_, index) => ({
    data: { ...data, needs: onBoard.needs[index] ?? [] },
    warnings: onBoard.warnings,
  }));
}

export function requireBedFor(category: TransportCategory, bed: BedCategory): BedCategory {
  if (bedsFor(category).includes(bed)) return bed;
  throw new Refusal(
    `Ein Bett ${COUNT_LABELS[bed]} reicht für ${COUNT_LABELS[category]} nicht.`,
    'bed',
  );
}

/** The bed that was reserved or allotted for them, each passenger using up one. */
function bedsHeldFor(
  state: IncidentState,
  hospital: Hospital,
  passengers: readonly Passenger[],
): BedCategory[] {
  const row = bedsOf(state, hospital);
  const used = new Map<object, number>();
  return passengers.map(({ data, patient }) => {
    const { reservation } = patient ?? {};
    if (reservation?.hospitalId === hospital.id && reservation.category === data.category)
      return reservation.bed;
    const quota = quotasServing(state, row, data.quotaSectionId, data.category).findLast(
      (other) => other.count > (used.get(other) ?? 0),
    );
    if (quota) used.set(quota, (used.get(quota) ?? 0) + 1);
    return quota?.bed ?? usualBed(data.category);
  });
}

export function occupying(
  state: IncidentState,
  departure: Omit<DepartureData, 'hospitalId'>,
  at: number,
): BedMove {
  const {
    quotaSectionId: sectionId,
    category: serves,
    bed: category,
    needs,
    patientId,
  } = departure;
  const order = state.eventCount;
  return {
    at,
    order,
    sectionId,
    category,
    serves,
    change: 'occupies',
    places: placesFor(needs),
    patientId,
  };
}

/** The earliest version of the event that can hold this departure. */
function departureEvent(departure: DepartureData): NewEvent {
  const { bed, ...plain } = departure;
  return bed === plain.category
    ? patientDeparted.with({ ...plain, category: bed })
    : patientDepartedOnOtherBed.with(departure);
}

export function decideDeparture(state: IncidentState, input: Input, at: number): Decision {
  const passengers = passengersOf(state, input, at);
  const hospital = requireHospital(state, input.hospitalId);
  const crowded = passengers.length > 1 && passengers.some(({ data }) => data.category !== 'green');
  if (crowded && !input.severally) throw new Refusal(ONLY_GREEN_SHARE, 'others');
  const known = vehicleByCallSign(state, input.vehicle);
  const type = known?.type ?? guessVehicleType(state.plan, input.vehicle);
  const shared = {
    hospitalId: hospital.id,
    vehicle: known?.callSign ?? input.vehicle,
    vehicleId: known?.id ?? null,
  };
  const boarding = { at, hospitalId: hospital.id, category: passengers[0]?.data.category ?? '' };
  if (known) requireAvailable(state, known, boarding);
  const apart = input.severally && input.vehicle === '';
  const onBoard = apart
    ? 1
    : passengers.length + companions(state, shared.vehicle, boarding).length;

  const held = bedsHeldFor(state, hospital, passengers);
  const leaving = passengers.map((passenger, index) => {
    const { category } = passenger.data;
    const bed = requireBedFor(category, input.bed ?? held[index] ?? usualBed(category));
    return { ...passenger, data: { ...passenger.data, ...shared, bed } };
  });

  const warnings = [
    ...warnIf(crowded && !apart, 'crowded', ONLY_GREEN_SHARE),
    ...bedWarnings(
      state,
      hospital,
      leaving.map(({ data }) => occupying(state, data, at)),
    ),
    ...leaving.flatMap(({ data, patient, warnings = [] }) => {
      const triage = patient && standingAt(state, patient.history, at).triage;
      return [
        ...warnings,
        ...(patient ? assumedNeedWarning(state, hospital, patient) : []),
        ...childrenOnlyWarning(
          state,
          hospital,
          patient?.details ?? { age: null, needs: data.needs },
        ),
        ...departureWarnings(state, hospital, data, { type, patient }),
        ...vehicleWarnings(data.category, type, onBoard, patient?.details.means ?? ''),
        ...(triage ? leavingWarnings(patient.label, triage) : []),
        ...(triage?.contaminated ? [] : originWarning(state, data)),
      ];
    }),
  ];
  return {
    events: leaving.map(({ data }) => departureEvent(data)),
    warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()],
  };
}
