import { sum, type TransportCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { warnIf } from '../../record/define-command';
import type { Warning } from '../../record/event';
import { bedsOf, quotasServing, type HospitalBeds } from '../hospitals/beds';
import { hospitalLabel, type Hospital } from '../hospitals/hospital';
import { describeNeeds } from '../hospitals/special-places';
import { CHILDREN, needsOf } from '../hospitals/suitability';
import type { Patient } from '../patients/patients';
import { sectionName } from '../sections/section';
import { sharingNeeds } from './queue';
import { categoryOf } from './urgency';

interface NeedsOnBoard {
  /** The needs of the first passengers, in order. Further passengers have none. */
  readonly needs: string[][];
  readonly warnings: Warning[];
}

const hasFreePlace = ({ hospital, special }: HospitalBeds, need: string): boolean =>
  (need === CHILDREN && hospital.childrenOnly === true) ||
  special.some((place) => place.need === need && place.free > 0);

function askAbout(
  state: IncidentState,
  hospital: Hospital,
  sectionId: string,
  unmet: readonly string[],
): Warning[] {
  return warnIf(
    unmet.length > 0,
    'counted-need',
    `${sectionName(state, sectionId)} hat Bedarf ${describeNeeds(unmet)} gemeldet, und ${hospitalLabel(state, hospital)} hat dafür keinen Platz. Ist es dieser Patient?`,
  );
}

/**
 * Works out the special needs on a departure that names no card and no need, when its section has
 * asked for special beds. If those patients must be on board, the needs are filled in; if they may
 * be, it warns.
 */
export function needsOnBoard(
  state: IncidentState,
  hospital: Hospital,
  { sectionId, category }: { readonly sectionId: string; readonly category: TransportCategory },
  passengers: number,
): NeedsOnBoard {
  const counted = sharingNeeds(state, sectionId).filter(
    (entry) => !entry.patient && categoryOf(entry.urgency) === category,
  );
  const needy = counted.filter(({ needs }) => needs.length > 0);
  if (needy.length === 0) return { needs: [], warnings: [] };
  const row = bedsOf(state, hospital);
  const quotas = quotasServing(state, row, sectionId, category);
  const beds = sum(quotas, ({ count }) => count);
  const held = (need: string): number => sum(quotas, ({ places }) => places[need] ?? 0);
  const isMet = (need: string): boolean => held(need) > 0 || hasFreePlace(row, need);
  const fitting = needy.find(({ needs }) => needs.every(isMet));
  const nobodyElse =
    sum(counted, ({ needs, count }) => (needs.length > 0 ? 0 : count)) < passengers;
  const certain =
    needy.find(({ needs }) =>
      needs.some((need) => held(need) > 0 && held(need) > beds - passengers),
    ) ??
    needy.find(({ needs }) => hospital.childrenOnly && needs.includes(CHILDREN)) ??
    (nobodyElse ? [fitting ?? needy[0]].find((entry) => !entry?.assumed) : undefined);
  if (certain) {
    const length = Math.min(passengers, certain.count);
    return { needs: Array.from({ length }, () => [...certain.needs]), warnings: [] };
  }
  const unmet = [...new Set(needy.flatMap(({ needs }) => needs))].filter((need) => !isMet(need));
  const asks = !fitting && (nobodyElse || beds === 0);
  return { needs: [], warnings: asks ? askAbout(state, hospital, sectionId, unmet) : [] };
}

/** The same question for a card on which such a need is only assumed. */
export function assumedNeedWarning(
  state: IncidentState,
  hospital: Hospital,
  patient: Patient,
): Warning[] {
  const entry = sharingNeeds(state, patient.sectionId).find(
    (other) => other.patient === patient && other.assumed,
  );
  if (!entry) return [];
  const row = bedsOf(state, hospital);
  const unmet = entry.needs.filter(
    (need) => !needsOf(patient.details).includes(need) && !hasFreePlace(row, need),
  );
  return askAbout(state, hospital, patient.sectionId, unmet);
}
