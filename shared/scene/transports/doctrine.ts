import { joined } from '../../base/text/phrases';
import { COUNT_LABELS, type TransportCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { warnIf } from '../../record/define-command';
import type { Warning } from '../../record/event';
import { standing } from '../../record/facts';
import { bedBoard, bedsOf, bedsOpenTo, nearestForRed, quotasServing } from '../hospitals/beds';
import { hospitalLabel, type Hospital } from '../hospitals/hospital';
import { isContaminatedArea } from '../patients/contamination';
import type { Patient } from '../patients/patients';
import { isLoadingArea, SCENE, sectionName } from '../sections/section';
import { unsecuredSections } from '../staffing/care';
import { isRescueVehicle, servesAs, vehicleTypeOf } from '../vehicles/types';
import type { DepartureData } from './departure';
import { EARLY_PRIORITY, earlyPriorityCheck, transportsHaveBegun } from './early-priority';
import { firstPassedOver, type Waiting } from './queue';
import { urgencyOf } from './urgency';
import { waitingLabel } from './wording';

/** Asked once: after the first such transport the decision has been made and given its reason. */
function careWarning(state: IncidentState, { priority }: DepartureData): Warning[] {
  const sections =
    priority || transportsHaveBegun(state) ? [] : unsecuredSections(state).map(({ name }) => name);
  return warnIf(
    sections.length > 0,
    'before-care-secured',
    `Für ${joined(sections)} ist noch keine Versorgungssicherheit vermerkt; bis dahin fährt nur TP.`,
  );
}

function priorityWarning(state: IncidentState, departure: DepartureData): Warning[] {
  const check = departure.priority ? earlyPriorityCheck(state, departure) : '';
  return warnIf(check !== '', EARLY_PRIORITY, check);
}

/** Warns of skipping the queue. GRÜN may, as they hold nobody up, unless they take an RTW. */
function orderWarning(state: IncidentState, departure: DepartureData, type: string): Warning[] {
  const { category, priority, patientId, sectionId } = departure;
  const competes = type === '' ? category !== 'green' : isRescueVehicle(type);
  const urgency = urgencyOf(category, priority);
  if (!competes || urgency === 'priority' || urgency === 'blue') return [];
  const isOwn = (entry: Waiting): boolean =>
    patientId === null
      ? entry.sectionId === sectionId && entry.urgency === urgency
      : entry.patient?.id === patientId;
  const passed = firstPassedOver(state, urgency, isOwn);
  if (!passed) return [];
  return [
    {
      code: 'out-of-order',
      message: `${waitingLabel(state, passed)} ist dringender und wartet noch.`,
    },
  ];
}

/** Silent where the section holds that bed already, or where no other hospital has one. */
export function greenNearbyWarning(
  state: IncidentState,
  hospital: Hospital,
  { category, sectionId }: { readonly category: TransportCategory; readonly sectionId: string },
): Warning[] {
  if (category !== 'green') return [];
  const nearest = nearestForRed(state);
  if (!nearest.has(hospital.id) || hospital.childrenOnly) return [];
  const elsewhere = bedBoard(state).some(
    (row) =>
      !nearest.has(row.hospital.id) &&
      !row.hospital.childrenOnly &&
      bedsOpenTo(state, row, sectionId, 'green') > 0,
  );
  return warnIf(
    elsewhere,
    'green-nearby',
    `${hospitalLabel(state, hospital)} ist das nächste Haus für ROT; GRÜN soll weiter fahren.`,
  );
}

/** For someone from the Ablage for the contaminated. A stop in the Ladezone decontaminates nobody. */
export function originWarning(
  state: IncidentState,
  { sectionId, quotaSectionId, category, patientId }: DepartureData,
): Warning[] {
  const passing = patientId === null && isLoadingArea(state.sections.get(sectionId) ?? SCENE);
  const moves = passing ? standing(state, state.countMoves) : [];
  const origins = moves
    .filter((move) => move.toId === sectionId && move.category === category)
    .map(({ fromId }) => fromId);
  const area = [quotaSectionId, ...origins].find((id) => isContaminatedArea(state, id));
  return warnIf(
    area !== undefined,
    'contaminated',
    `${sectionName(state, area ?? '')} ist die Ablage für Kontaminierte. Wer von dort kommt, wird erst dekontaminiert, und das Krankenhaus wird vorgewarnt.`,
  );
}

export function vehicleWarnings(
  category: TransportCategory,
  type: string,
  onBoard: number,
  means: string,
): Warning[] {
  return [
    ...warnIf(
      category !== 'green' && type !== '' && !isRescueVehicle(type),
      'unfit-vehicle',
      `${COUNT_LABELS[category]} soll mit RTW, NAW oder RTH fahren, nicht mit ${type}.`,
    ),
    ...warnIf(onBoard > 1, 'shared-vehicle', `${onBoard} Patienten teilen sich ein Fahrzeug.`),
    ...warnIf(
      type !== '' && isRescueVehicle(means) && !servesAs(type, means),
      'other-means',
      `Vorgesehen ist der Transport mit ${vehicleTypeOf(means)}.`,
    ),
  ];
}

/** What doctrine says against a departure, apart from beds and the vehicle. */
export function departureWarnings(
  state: IncidentState,
  hospital: Hospital,
  departure: DepartureData,
  { type, patient }: { readonly type: string; readonly patient: Patient | undefined },
): Warning[] {
  const { category, quotaSectionId: sectionId } = departure;
  const quotas = quotasServing(state, bedsOf(state, hospital), sectionId, category);
  const decided = quotas.length > 0 || patient?.reservation?.hospitalId === hospital.id;
  return [
    ...careWarning(state, departure),
    ...priorityWarning(state, departure),
    ...orderWarning(state, departure, type),
    ...(decided ? [] : greenNearbyWarning(state, hospital, { category, sectionId })),
  ];
}
