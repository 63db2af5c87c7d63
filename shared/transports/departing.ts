import { z } from 'zod';
import { bedWarnings } from '../hospitals/bed-warnings';
import type { BedMove } from '../hospitals/beds';
import { requireHospital } from '../hospitals/hospital';
import { needsSchema } from '../hospitals/special-places';
import { requirePatient, standingAt, type Patient } from '../patients/patients';
import { describeTriage } from '../patients/record';
import { leavingWarnings, requireRedForPriority } from '../patients/triage-warnings';
import { requireOnScene } from '../patients/whereabouts';
import type { Decision } from '../record/definitions';
import { id, optionalName, positiveCount } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { IncidentState } from '../record/state';
import { requireSection } from '../sections/section';
import { bedCategorySchema, isBedCategory } from '../triage/categories';
import { vehicleByCallSign } from '../vehicles/fleet';
import { guessVehicleType } from '../vehicles/types';
import type { DepartureData } from './departure';
import { departureWarnings, vehicleWarnings } from './doctrine';
import { patientDeparted } from './events';
import { companions, requireAvailable } from './trip';

const MOST_ON_BOARD = 100;

/** Either `patientIds`, or `sectionId` and `category` for patients known only from a count. */
export const departureInputSchema = z.strictObject({
  hospitalId: id,
  vehicle: optionalName.default(''),
  patientIds: z.array(id).max(MOST_ON_BOARD).default([]),
  sectionId: id.optional(),
  category: bedCategorySchema.optional(),
  priority: z.boolean().default(false),
  needs: needsSchema.default([]),
  count: positiveCount
    .max(MOST_ON_BOARD, `Höchstens ${MOST_ON_BOARD} in einem Fahrzeug.`)
    .default(1),
});
type Input = z.output<typeof departureInputSchema>;

interface Passenger {
  readonly data: Omit<DepartureData, 'hospitalId' | 'vehicle' | 'vehicleId'>;
  readonly patient?: Patient;
}

function recordedPassenger(state: IncidentState, patient: Patient, at: number): Passenger {
  requireOnScene(state, patient, 'patient');
  const { sectionId, quotaSectionId, triage } = standingAt(state, patient.history, at);
  const { category, priority } = triage;
  if (!isBedCategory(category)) {
    throw new Refusal(
      `${patient.label} ist ${describeTriage(triage)}. Betten gibt es für ROT, GELB und GRÜN; bitte zuerst sichten.`,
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
      needs: patient.details.needs,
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
  return Array.from({ length: count }, () => ({ data }));
}

export function occupying(state: IncidentState, departure: Passenger['data'], at: number): BedMove {
  const { quotaSectionId: sectionId, category, needs, patientId } = departure;
  return { at, order: state.eventCount, sectionId, category, change: 'occupies', needs, patientId };
}

export function decideDeparture(state: IncidentState, input: Input, at: number): Decision {
  const passengers = passengersOf(state, input, at);
  const hospital = requireHospital(state, input.hospitalId);
  if (passengers.length > 1 && passengers.some(({ data }) => data.category !== 'green')) {
    throw new Refusal('Nur Patienten GRÜN teilen sich ein Fahrzeug.', 'others');
  }
  const known = vehicleByCallSign(state, input.vehicle);
  const type = known?.type ?? guessVehicleType(state.plan, input.vehicle);
  const shared = {
    hospitalId: hospital.id,
    vehicle: known?.callSign ?? input.vehicle,
    vehicleId: known?.id ?? null,
  };
  const boarding = { at, hospitalId: hospital.id, category: passengers[0]?.data.category ?? '' };
  if (known) requireAvailable(state, known, boarding);
  const onBoard = passengers.length + companions(state, shared.vehicle, boarding).length;

  const warnings = [
    ...bedWarnings(
      state,
      hospital,
      passengers.map(({ data }) => occupying(state, data, at)),
    ),
    ...passengers.flatMap(({ data, patient }) => [
      ...departureWarnings(state, hospital, { ...data, ...shared }, { type, patient }),
      ...vehicleWarnings(data.category, type, onBoard, patient?.details.means ?? ''),
      ...(patient
        ? leavingWarnings(patient.label, standingAt(state, patient.history, at).triage)
        : []),
    ]),
  ];
  return {
    events: passengers.map(({ data }) => patientDeparted.with({ ...data, ...shared })),
    warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()],
  };
}
