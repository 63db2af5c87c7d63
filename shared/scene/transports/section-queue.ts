import { COUNT_KEYS, isTransportCategory, type Counts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { changesIn, groups, table } from '../../record/table';
import { isRuled } from '../doubts/rulings';
import { openAllotments } from '../hospitals/allotments';
import { describeSpecialPlaces, placesFor, sumPlaces } from '../hospitals/special-places';
import { isMinor, needsOf } from '../hospitals/suitability';
import { isContaminated, isContaminatedArea } from '../patients/contamination';
import { isOnScene, patientTable, type Patient } from '../patients/patients';
import { SCENE, sectionIdsWhere, type Section } from '../sections/section';
import { type Figure } from '../situation/figures';
import { shareNeeds } from './counted-needs';
import { RANKS, URGENCIES, urgencyOf, type Urgency } from './urgency';

/** One patient with a record, or all of a section, urgency and needs who are known only from a count. */
export interface Waiting {
  /** Includes the urgency, so that a new triage resets the patient's place in the queue. */
  readonly key: string;
  readonly urgency: Urgency;
  readonly sectionId: string;
  readonly quotaSectionId: string;
  readonly count: number;
  readonly patient: Patient | undefined;
  readonly since: number;
  readonly needs: readonly string[];
  /** The needs were reported with a count, and are only assumed to be theirs. */
  readonly assumed: boolean;
  readonly contaminated: boolean;
  /** The section has more cards than people, so this patient may already have left. */
  readonly unsure: boolean;
}

export const personOf = ({ patient, needs }: Waiting): Parameters<typeof isMinor>[0] =>
  patient?.details ?? { age: null, needs: [...needs] };

/** By the patient's id. */
const recorded = table({
  ids: (state) => patientTable(state).items.keys(),
  sources: [changesIn(patientTable)],
  premises: (state) => sectionIdsWhere(state, ({ id }) => isContaminatedArea(state, id)),
  derive(state, root): Waiting | undefined {
    const patient = patientTable(state).get(root);
    if (!patient) return undefined;
    const { id, triage, sectionId, quotaSectionId, since, details } = patient;
    if (!isOnScene(patient) || !isTransportCategory(triage.category)) return undefined;
    const urgency = urgencyOf(triage.category, triage.priority);
    return {
      key: `${id}/${urgency}`,
      urgency,
      sectionId,
      quotaSectionId,
      count: 1,
      patient,
      since,
      needs: needsOf(details),
      assumed: false,
      contaminated: isContaminated(state, patient),
      unsure: false,
    };
  },
});

const byEntry = (a: Waiting, b: Waiting): number =>
  (a.patient?.entered ?? 0) - (b.patient?.entered ?? 0);

export const recordedBySection = groups(recorded, (entry) => [[entry.sectionId, entry]], byEntry);

/** If a section has more cards than people, the neediest stay in the queue. */
const byClaim = (a: Waiting, b: Waiting): number =>
  b.needs.length - a.needs.length ||
  Number(b.patient?.reservation !== undefined) - Number(a.patient?.reservation !== undefined) ||
  b.since - a.since;

/** Shares out the special beds that a section has asked for and that no card shows. */
function withReportedNeeds(
  state: IncidentState,
  row: Figure,
  entries: readonly Waiting[],
): Waiting[] {
  const { section, special, specialUnsure, report } = row;
  const notOnCards = (state.countReports.get(section.id) ?? []).some(
    ({ id, special: asked }) =>
      isRuled(state, id, 'need-not-on-cards') &&
      describeSpecialPlaces(asked) === describeSpecialPlaces(report?.special ?? {}),
  );
  const mayNeed = ({ patient, unsure }: Waiting): boolean => !unsure && !(patient && notOnCards);
  const known = entries.filter(({ unsure }) => !unsure).map(({ needs }) => placesFor(needs, -1));
  const shared = shareNeeds(
    entries.filter(mayNeed).sort((a, b) => RANKS[a.urgency] - RANKS[b.urgency]),
    sumPlaces([special, ...known]),
    openAllotments(state).filter((held) => held.section === section),
    specialUnsure,
  );
  return [
    ...shared.map((entry) =>
      entry.patient ? entry : { ...entry, key: [entry.key, ...entry.needs].join('/') },
    ),
    ...entries.filter((entry) => !mayNeed(entry)),
  ];
}

/** Exactly as many as the row has: its cards first, then the rest of its count. */
function waitingIn(state: IncidentState, row: Figure, records: readonly Waiting[]): Waiting[] {
  const { section, counts, special } = row;
  const { priority, red, yellow, green, blue } = counts;
  const left = { priority, red: red - priority, yellow, green, blue };
  const tooMany = URGENCIES.some(
    (urgency) => records.filter((entry) => entry.urgency === urgency).length > left[urgency],
  );
  const claimants = tooMany ? records.toSorted(byClaim) : records;
  const unsure = new Set(claimants.filter(({ urgency }) => left[urgency]-- <= 0));
  const carded = records.map((entry) => (unsure.has(entry) ? { ...entry, unsure: true } : entry));
  // The Schadengebiet's count is only an estimate, so only its cards are queued.
  if (section === SCENE) return carded;
  const counted = URGENCIES.filter((urgency) => left[urgency] > 0).map((urgency): Waiting => ({
    key: `${section.id}/${urgency}`,
    urgency,
    sectionId: section.id,
    quotaSectionId: section.id,
    count: left[urgency],
    patient: undefined,
    since: Number.MAX_SAFE_INTEGER,
    needs: [],
    assumed: false,
    contaminated: isContaminatedArea(state, section.id),
    unsure: false,
  }));
  return Object.keys(special).length > 0
    ? withReportedNeeds(state, row, [...carded, ...counted])
    : [...carded, ...counted];
}

export const inTurn = (a: Waiting, b: Waiting): number =>
  Number(a.unsure) - Number(b.unsure) ||
  RANKS[a.urgency] - RANKS[b.urgency] ||
  a.since - b.since ||
  byEntry(a, b);

interface SectionQueue {
  readonly section: Section;
  readonly counts: Counts;
  readonly entries: readonly Waiting[];
}

/** By the list of a section's cards, which is another as soon as one of them changes. */
const sectionQueues = new WeakMap<readonly Waiting[], SectionQueue>();

/** Those who wait in one section, in turn. */
export function queueOf(state: IncidentState, row: Figure): readonly Waiting[] {
  const { section, counts, special } = row;
  const cards = recordedBySection(state).get(section.id);
  // Reported needs are shared out by the allotments, which may have changed.
  if (!cards || Object.keys(special).length > 0)
    return waitingIn(state, row, cards ?? []).sort(inTurn);
  const known = sectionQueues.get(cards);
  if (known?.section === section && COUNT_KEYS.every((key) => known.counts[key] === counts[key]))
    return known.entries;
  const entries = waitingIn(state, row, cards).sort(inTurn);
  sectionQueues.set(cards, { section, counts, entries });
  return entries;
}
