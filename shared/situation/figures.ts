import { byOccurrence, latest, stands } from '../record/facts';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { formedSections, holdsVehicles, SCENE, type Section } from '../sections/section';
import { transportedBy } from '../transports/departure';
import {
  type Beds,
  type Counts,
  describeCounts,
  hasAnyone,
  noCounts,
  patientsIn,
  perCountKey,
  sumCounts,
  totalOf,
} from '../triage/categories';
import type { CountReport } from './reports';

export interface Figure {
  readonly section: Section;
  readonly counts: Counts;
  /** The count that the figure starts from. */
  readonly report: CountReport | undefined;
  /** Those who left although the count did not hold them. */
  readonly uncovered: Counts;
}

/** The latest count by the time it was true, less those who left and plus those who came since. */
export function figureOf(state: IncidentState, section: Section, asOf = Infinity): Figure {
  const report = latest(state, state.countReports.get(section.id) ?? [], asOf);
  const balance = { ...(report?.counts ?? noCounts()) };
  for (const flow of state.flows.get(section.id) ?? []) {
    if (flow.at > asOf) break;
    if ((report && byOccurrence(flow, report) < 0) || !stands(state, flow)) continue;
    balance[flow.category] += flow.change;
    if (flow.priority) balance.priority += flow.change;
  }
  const counts = perCountKey((key) => Math.max(0, balance[key]));
  counts.priority = Math.min(counts.priority, counts.red);
  // A ROT who is given TP just before leaving is routine, so TP alone is no mismatch.
  const uncovered = perCountKey((key) => (key === 'priority' ? 0 : Math.max(0, -balance[key])));
  return { section, counts, report, uncovered };
}

export function describeMismatch({ uncovered }: Figure): string {
  return hasAnyone(uncovered) ? `${describeCounts(uncovered)} mehr abgegangen als gemeldet` : '';
}

export function existsAt(section: Section, asOf: number): boolean {
  return section.formedAt <= asOf && !(section.dissolved && section.dissolved.at <= asOf);
}

export interface Situation {
  /** The Schadengebiet first. A row holds its own people only, not those of its subsections. */
  readonly rows: readonly Figure[];
  readonly onScene: Counts;
  readonly transported: Beds;
  readonly patients: number;
}

/** The Lagetabelle at a moment, with all that is known today about that moment. */
export function situationAt(state: IncidentState, asOf: number): Situation {
  const rows = [SCENE, ...formedSections(state)]
    .map((section) => figureOf(state, section, asOf))
    .filter(
      ({ section, counts, uncovered }) =>
        (existsAt(section, asOf) && !holdsVehicles(section)) ||
        hasAnyone(counts) ||
        hasAnyone(uncovered),
    );
  const onScene = sumCounts(rows.map(({ counts }) => counts));
  const transported = transportedBy(state, asOf);
  return { rows, onScene, transported, patients: patientsIn(onScene) + totalOf(transported) };
}

export const presentSituation = view((state) => situationAt(state, Infinity));

/** Everyone so far, on scene or transported. TP counts those still on scene. */
export function overallCounts({ onScene, transported }: Situation): Counts {
  return sumCounts([onScene, { ...noCounts(), ...transported }]);
}
