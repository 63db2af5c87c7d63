import {
  describeCounts,
  hasAnyone,
  patientsIn,
  sum,
  sumCounts,
  type Counts,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { latest } from '../../record/facts';
import { view } from '../../record/view';
import type { SpecialPlaces } from '../hospitals/special-places';
import { formedSections, holdsVehicles, SCENE, type Section } from '../sections/section';
import { transportedBy } from '../transports/departure';
import type { Balance } from './account';
import { releasedBy } from './flows';
import { balanceOf } from './ledger';
import type { Basis, CountReport } from './reports';
import { overallCounts, type Totals } from './totals';

export interface Figure {
  readonly section: Section;
  readonly counts: Counts;
  /** Those of the section who have a card. They are never added to `counts`. */
  readonly cards: Counts;
  /** People who left although the figure did not hold them. */
  readonly uncovered: Counts;
  /** The last report, which may have confirmed the records instead of giving a count. */
  readonly report: CountReport | undefined;
  /** When the figure was last known to be true. */
  readonly reportedAt: number | undefined;
  /** The special beds that the section asked for, less those of patients who have left. */
  readonly special: SpecialPlaces;
  /** Someone has gone since who may have been the one with such a need. */
  readonly specialUnsure: boolean;
  readonly basis: Basis;
}

export function figureOf(state: IncidentState, section: Section, asOf = Infinity): Figure {
  return figureFrom(state, section, balanceOf(state, section.id, asOf), asOf);
}

function figureFrom(
  state: IncidentState,
  section: Section,
  balance: Balance,
  asOf: number,
): Figure {
  const report = latest(state, state.countReports.get(section.id) ?? [], asOf);
  const { counts, cards, uncovered, special, specialUnsure, basis = 'count' } = balance;
  const times = basis === 'count' ? [balance.countedAt] : [report?.at, balance.lastCardAt];
  const known = times.filter((at) => at !== undefined);
  return {
    section,
    counts,
    cards,
    uncovered,
    report,
    basis,
    reportedAt: known.length > 0 ? Math.max(...known) : undefined,
    special,
    specialUnsure,
  };
}

export function describeMismatch({ uncovered, basis }: Figure): string {
  const known = basis === 'count' ? 'gemeldet' : 'erfasst';
  return hasAnyone(uncovered) ? `${describeCounts(uncovered)} mehr abgegangen als ${known}` : '';
}

/** What a row rests on, where that is not a count alone. */
export function describeBasis({ basis, cards }: Figure): string {
  if (basis === 'records') return 'nach Karten';
  return patientsIn(cards) > 0 ? `${patientsIn(cards)} mit Karte` : '';
}

export function existsAt(section: Section, asOf: number): boolean {
  return section.formedAt <= asOf && !(section.dissolved && section.dissolved.at <= asOf);
}

export interface Situation extends Totals {
  /** The Schadengebiet first. A row holds its own people only, not those of its subsections. */
  readonly rows: readonly Figure[];
}

/** The Lagetabelle at a moment, with all that is known today about that moment. */
export function situationAt(state: IncidentState, asOf: number): Situation {
  const accounts = [SCENE, ...formedSections(state)].map((section) => ({
    section,
    balance: balanceOf(state, section.id, asOf),
  }));
  const rows = accounts
    .map(({ section, balance }) => figureFrom(state, section, balance, asOf))
    .filter(
      ({ section, counts, uncovered, cards }) =>
        (existsAt(section, asOf) && !holdsVehicles(section)) ||
        [counts, uncovered, cards].some(hasAnyone),
    );
  const balances = accounts.map(({ balance }) => balance);
  const onScene = sumCounts(rows.map(({ counts }) => counts));
  const transported = transportedBy(state, asOf);
  const released = sumCounts([
    releasedBy(state, asOf),
    ...balances.map(({ released }) => released),
  ]);
  const died = Math.max(
    0,
    sum(balances, ({ died }) => died),
  );
  const scene = balanceOf(state, SCENE.id, asOf);
  const estimated = Math.max(0, patientsIn(scene.counts) - patientsIn(scene.cards));
  const patients = patientsIn(onScene) + patientsIn(transported) + patientsIn(released) + died;
  return { rows, onScene, transported, released, died, estimated, patients };
}

export const presentSituation = view((state) => situationAt(state, Infinity));

/** The plan's hint that forensic medicine may be needed, where the numbers have reached it. */
export function forensicsHint(state: IncidentState): string {
  const { red, yellow, dead } = overallCounts(presentSituation(state));
  const { forensics } = state.plan;
  if (!forensics || red + yellow < forensics.seriouslyInjured || dead < forensics.dead) return '';
  return `${dead} Verstorbene und ${red + yellow} Patienten ROT oder GELB: Die Rechtsmedizin kommt in Betracht. OrgL und LNA entscheiden.`;
}
