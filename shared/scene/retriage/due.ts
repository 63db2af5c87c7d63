import { MINUTE } from '../../base/time/durations';
import { isTransportCategory, patientsIn, type Counts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byEntry, latest, standing } from '../../record/facts';
import { changesIn, groups, table } from '../../record/table';
import { view } from '../../record/view';
import { isOnScene, patientTable, standingAt, type Patient } from '../patients/patients';
import { ofKind } from '../patients/record';
import { SCENE, type Section } from '../sections/section';
import { presentSituation, type Figure } from '../situation/figures';
import { history } from '../situation/ledger';
import { timeSince } from '../situation/poll-clock';
import { retriageMinutes } from './rounds';

export interface TriagedCard {
  readonly patient: Patient;
  /** Their own last triage, or the last round of a section while they were in it. */
  readonly at: number;
}

export interface SectionTriage {
  readonly section: Section;
  /** The patients who are known only from its count. */
  readonly withoutCard: number;
  /** Since when the longest waiting of them, or of its cards, has not been triaged. */
  readonly since: number;
  readonly cards: readonly TriagedCard[];
}

function lastTriagedAt(state: IncidentState, { history: facts }: Patient): number {
  const places = new Set(facts.flatMap((fact) => ('sectionId' in fact ? [fact.sectionId] : [])));
  const rounds = [...places].flatMap((sectionId) =>
    standing(state, state.triageRounds.get(sectionId) ?? []).filter(
      ({ at }) => standingAt(state, facts, at).sectionId === sectionId,
    ),
  );
  return Math.max(...[...ofKind(facts, 'triaged'), ...rounds].map(({ at }) => at));
}

const uncarded = ({ counts, cards }: { readonly counts: Counts; readonly cards: Counts }): number =>
  Math.max(0, patientsIn(counts) - patientsIn(cards));

/** A count is no triage: it comes every quarter hour, whether or not anyone has been looked at. */
function countedSince(state: IncidentState, { section }: Figure): number {
  const balances = history(state).get(section.id) ?? [];
  const occupiedFrom = balances.findLastIndex((balance) => uncarded(balance) === 0) + 1;
  const round = latest(state, state.triageRounds.get(section.id) ?? []);
  return Math.max(balances[occupiedFrom]?.at ?? section.formedAt, round?.at ?? 0);
}

const triagedCards = table({
  ids: (state) => patientTable(state).items.keys(),
  sources: [changesIn(patientTable)],
  premises: (state) =>
    standing(state, [...state.triageRounds.values()].flat())
      .map(({ id }) => id)
      .join(),
  derive(state, root): TriagedCard | undefined {
    const patient = patientTable(state).get(root);
    if (!patient || !isOnScene(patient) || !isTransportCategory(patient.triage.category))
      return undefined;
    return { patient, at: lastTriagedAt(state, patient) };
  },
});

const cardsBySection = groups(
  triagedCards,
  (card) => [[card.patient.sectionId, card]],
  (a, b) => a.at - b.at || byEntry(a.patient, b.patient),
);

/** The estimate is left out: nobody in it has been triaged at all. */
const triageTimes = view((state): readonly SectionTriage[] =>
  presentSituation(state).rows.map((row) => {
    const withoutCard = row.section === SCENE ? 0 : uncarded(row);
    return {
      section: row.section,
      withoutCard,
      since: withoutCard > 0 ? countedSince(state, row) : Infinity,
      cards: patientsIn(row.counts) > 0 ? (cardsBySection(state).get(row.section.id) ?? []) : [],
    };
  }),
);

/** The sections in which someone is due, the longest first, each with only those who are. */
export function dueForRetriage(state: IncidentState, now: number): SectionTriage[] {
  const interval = retriageMinutes(state) * MINUTE;
  if (interval === 0) return [];
  const isDue = (at: number): boolean => timeSince(state, at, now) >= interval;
  return triageTimes(state)
    .map(({ section, since, ...all }) => {
      const withoutCard = all.withoutCard > 0 && isDue(since) ? all.withoutCard : 0;
      const cards = all.cards.filter(({ at }) => isDue(at));
      return { section, withoutCard, cards, since: Math.min(since, cards[0]?.at ?? Infinity) };
    })
    .filter(({ withoutCard, cards }) => withoutCard + cards.length > 0)
    .sort((a, b) => a.since - b.since);
}

export function cardsDueForRetriage(state: IncidentState, now: number): Set<Patient> {
  return new Set(
    dueForRetriage(state, now).flatMap(({ cards }) => cards.map(({ patient }) => patient)),
  );
}
