import { openAllotments } from '../hospitals/beds';
import type { Hospital } from '../hospitals/hospital';
import { isOnScene, patients, type Patient } from '../patients/patients';
import { standing } from '../record/facts';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { SCENE } from '../sections/section';
import { presentSituation, type Figure } from '../situation/figures';
import { isBedCategory, type BedCategory } from '../triage/categories';

/** In the order of doctrine. */
export const URGENCIES = ['priority', 'red', 'yellow', 'green'] as const;
export type Urgency = (typeof URGENCIES)[number];

export const urgencyOf = (category: BedCategory, priority: boolean): Urgency =>
  priority ? 'priority' : category;
export const categoryOf = (urgency: Urgency): BedCategory =>
  urgency === 'priority' ? 'red' : urgency;

/** One patient with a record, or all of a section and urgency who are known only from a count. */
export interface Waiting {
  /** Holds the urgency, so that a place in the queue lapses with a new triage. */
  readonly key: string;
  readonly urgency: Urgency;
  readonly sectionId: string;
  readonly quotaSectionId: string;
  readonly count: number;
  readonly patient: Patient | undefined;
  readonly since: number;
}

function recorded(patient: Patient): Waiting[] {
  const { id, triage, sectionId, quotaSectionId, since } = patient;
  if (!isOnScene(patient) || !isBedCategory(triage.category)) return [];
  const urgency = urgencyOf(triage.category, triage.priority);
  return [
    { key: `${id}/${urgency}`, urgency, sectionId, quotaSectionId, count: 1, patient, since },
  ];
}

/** Those that a count holds beyond the section's records. An estimate holds nobody to send. */
function unrecorded({ section, counts }: Figure, records: readonly Waiting[]): Waiting[] {
  if (section === SCENE) return [];
  const known = (urgency: Urgency): number =>
    records.filter((entry) => entry.urgency === urgency).length;
  const red = Math.max(0, counts.red - known('red') - known('priority'));
  const priority = Math.min(red, Math.max(0, counts.priority - known('priority')));
  const beyond = {
    priority,
    red: red - priority,
    yellow: counts.yellow - known('yellow'),
    green: counts.green - known('green'),
  };
  return URGENCIES.filter((urgency) => beyond[urgency] > 0).map((urgency) => ({
    key: `${section.id}/${urgency}`,
    urgency,
    sectionId: section.id,
    quotaSectionId: section.id,
    count: beyond[urgency],
    patient: undefined,
    since: Number.MAX_SAFE_INTEGER,
  }));
}

/** All who wait for transport: by urgency, then by waiting time, then as the LNA has changed it. */
export const queue = view((state): readonly Waiting[] => {
  const records = patients(state).flatMap(recorded);
  const bySection = Map.groupBy(records, ({ sectionId }) => sectionId);
  const counted = presentSituation(state).rows.flatMap((row) =>
    unrecorded(row, bySection.get(row.section.id) ?? []),
  );
  const entries = [...records, ...counted].sort(
    (a, b) => URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency) || a.since - b.since,
  );
  for (const { key, beforeKey } of standing(state, state.queueChanges)) {
    const from = entries.findIndex((entry) => entry.key === key);
    const to = entries.findIndex((entry) => entry.key === beforeKey);
    if (to >= 0 && from > to) entries.splice(to, 0, ...entries.splice(from, 1));
  }
  return entries;
});

/** Where a bed is held for this entry: its own reservation, or else its section's allotments. */
export function heldHospitals(
  state: IncidentState,
  { patient, quotaSectionId, urgency }: Waiting,
): Hospital[] {
  const reserved = state.hospitals.get(patient?.reservation?.hospitalId ?? '');
  if (reserved) return [reserved];
  return openAllotments(state)
    .filter(
      ({ section, category }) => section.id === quotaSectionId && category === categoryOf(urgency),
    )
    .map(({ hospital }) => hospital);
}
