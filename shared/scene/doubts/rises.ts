import { joined, shortened } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import {
  describeCounts,
  hasAnyone,
  noCounts,
  patientsIn,
  sumCounts,
  type Category,
  type Counts,
} from '../../base/triage/categories';
import {
  everyoneIn,
  excess,
  gainIn,
  isPatientCategory,
  MOST_URGENT_FIRST,
  PATIENT_CATEGORIES,
} from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest } from '../../record/facts';
import { incidentTime } from '../incident/incident';
import { isOnScene, patients } from '../patients/patients';
import { SCENE } from '../sections/section';
import type { Account, Change } from '../situation/account';
import { ledger } from '../situation/ledger';
import { MOST_ANSWERS, ruled, type Answer, type Doubt } from './doubt';
import type { Review } from './review';
import { isRuled, type Ruling } from './rulings';
import { comesBefore } from './stages';

// People who appear in a section may still be counted where they came from.

/** Which categories at the source someone of this category can have had, the likeliest first. */
type Origins = (category: Category) => readonly Category[];

const unchanged: Origins = () => [];
const lessUrgent: Origins = (category) =>
  isPatientCategory(category)
    ? PATIENT_CATEGORIES.slice(PATIENT_CATEGORIES.findIndex((other) => other === category) + 1)
    : [];
const anyPatient: Origins = (category) =>
  isPatientCategory(category) ? PATIENT_CATEGORIES.toReversed() : [];

interface Transfer {
  readonly rulings: readonly Ruling[];
  readonly people: Counts;
}

/** Builds the rulings that move the newcomers out of `source`, as far as it has people without a card. */
function transfer(source: Account, rises: readonly Change[], origins: Origins): Transfer {
  const left = { ...source.counts };
  const shares = rises.map((rise) => ({ rise, wanted: gainIn(rise.open), counts: noCounts() }));
  for (const choices of [(category: Category) => [category], origins]) {
    for (const { wanted, counts } of shares) {
      for (const category of MOST_URGENT_FIRST) {
        for (const origin of wanted[category] > 0 ? choices(category) : []) {
          const there = left[origin] - source.cards[origin];
          const count = Math.max(0, Math.min(wanted[category], there));
          wanted[category] -= count;
          left[origin] -= count;
          counts[origin] += count;
        }
      }
    }
  }
  const from = { fromId: source.sectionId, fromCountId: source.lastCount?.id ?? null };
  const taken = shares.filter(({ counts }) => hasAnyone(counts));
  return {
    rulings: taken.map(({ rise, counts }) => ({
      verdict: 'came-from',
      about: rise.id,
      ...from,
      counts,
    })),
    people: sumCounts(taken.map(({ counts }) => counts)),
  };
}

const gainOf = (rises: readonly Change[]): Counts =>
  sumCounts(rises.map(({ open }) => gainIn(open)));
const keyOf = (rises: readonly Change[]): string =>
  `${rises.at(-1)?.id ?? ''}/${everyoneIn(gainOf(rises))}`;

interface CardMove {
  readonly patientId: string;
  readonly label: string;
  readonly category: Category;
  readonly at: number;
}

/**
 * The cards in the source section that could be the newcomers. They must move by card, to keep
 * their data. A newly registered card is never one of them.
 */
function cardsThatMayHaveMoved(
  state: IncidentState,
  fromId: string,
  rises: readonly Change[],
  origins: Origins,
): CardMove[] {
  const counted = rises.filter(({ source }) => source !== 'card');
  if (counted.length === 0) return [];
  const fitting = (choices: Origins): CardMove[] =>
    patients(state).flatMap((patient): CardMove[] => {
      const {
        id: patientId,
        label,
        sectionId,
        triage: { category },
        history,
      } = patient;
      if (sectionId !== fromId || category === null || !isOnScene(patient)) return [];
      const rise = counted.find(
        ({ open, at }) =>
          history.every((fact) => !('sectionId' in fact) || fact.at < at) &&
          MOST_URGENT_FIRST.some(
            (gained) => gainIn(open)[gained] > 0 && choices(gained).includes(category),
          ),
      );
      return rise ? [{ patientId, label, category, at: rise.at - 1 }] : [];
    });
  const alike = fitting((category) => [category]);
  return alike.length > 0 ? alike : fitting(origins);
}

function cardAnswer(name: 'moved' | 'card', from: string, moves: readonly CardMove[]): Answer {
  const cards = joined(moves.map(({ label }) => label));
  return {
    name,
    which: name === 'moved' ? from : cards,
    label: `${shortened(cards)} aus ${from} verlegt`,
    effect: { records: 'moves', moves },
  };
}

/** Sections that report within this time of each other answer the same poll. */
const SAME_POLL = MINUTE;

/**
 * Asks whether people count twice when a later section, such as a BHP, rose and those before it
 * have not reported since.
 */
export function arrivalDoubts(
  state: IncidentState,
  review: Review,
  reviews: readonly Review[],
): Doubt[] {
  const { section, changes } = review;
  // A departure that names the BHP means one of its subsections.
  const possible = reviews.filter(
    ({ section: from }) => comesBefore(from, section) || from.parentId === section.id,
  );
  const lastReportOf = (source: Review): number =>
    latest(state, state.countReports.get(source.section.id) ?? [])?.at ?? -Infinity;
  const earliest = Math.min(...possible.map(lastReportOf));
  const open = changes.filter(
    (change) =>
      change.at >= earliest &&
      hasAnyone(gainIn(change.open)) &&
      !isRuled(state, change.id, 'not-from-sections'),
  );
  if (open.length === 0) return [];
  const sources = possible.flatMap((source) => {
    const isBefore = comesBefore(source.section, section);
    const reportedAt = lastReportOf(source);
    const rises = open.filter(
      (rise) =>
        (isBefore || rise.source === 'leaver') &&
        rise.at - reportedAt >= (rise.source === 'count' ? SAME_POLL : 0),
    );
    const origins = isBefore && section.kind === 'behandlungsplatz' ? anyPatient : unchanged;
    const { rulings, people } = transfer(source.account, rises, origins);
    const cards = cardsThatMayHaveMoved(state, source.section.id, rises, origins);
    return rulings.length + cards.length > 0
      ? [{ name: source.section.name, rises, rulings, people, cards }]
      : [];
  });
  const rises = open.filter((rise) => sources.some((source) => source.rises.includes(rise)));
  const last = rises.at(-1);
  if (!last) return [];
  const gain = gainOf(rises);
  const wholes = sources
    .sort((a, b) => everyoneIn(b.people) - everyoneIn(a.people))
    .flatMap(({ name, rulings, people, cards }): Answer[] => {
      if (rulings.length > 0)
        return [
          {
            ...ruled('moved', `${describeCounts(people)} aus ${name} verlegt`, rulings),
            which: name,
          },
        ];
      const byCategory = [...Map.groupBy(cards, ({ category }) => category)];
      const allWent =
        cards.length === 1 ||
        byCategory.every(([category, { length }]) => length <= gain[category]);
      return allWent ? [cardAnswer('moved', name, cards)] : [];
    });
  const singles = sources.flatMap(({ name, rulings, cards }) =>
    cards.length > 1 || rulings.length > 0
      ? cards.map((card) => cardAnswer('card', name, [card]))
      : [],
  );
  const moved = [...wholes, ...singles].slice(0, MOST_ANSWERS - 1);
  const names = joined(sources.map(({ name }) => name));
  const doubt: Doubt = {
    key: `arrivals/${keyOf(rises)}`,
    kind: 'arrivals',
    sectionId: section.id,
    at: last.at,
    text: `In ${section.name} sind bis ${incidentTime(state, last.at)} ${describeCounts(gain)} dazugekommen; ${names} ${sources.length > 1 ? 'haben' : 'hat'} seitdem nicht gemeldet. Zählen sie doppelt?`,
    answers: [
      ...moved,
      ruled(
        'new-patients',
        'Neue Patienten',
        rises.map(({ id }) => ({ verdict: 'not-from-sections', about: id })),
      ),
    ],
  };
  for (const rise of rises) Object.assign(rise.open, noCounts());
  return [doubt];
}

/**
 * Asks whether the sections' newcomers are still in the Schadengebiet's estimate. Lowering the
 * estimate never removes anyone more urgent than the newcomers.
 */
export function estimateDoubts(state: IncidentState, reviews: readonly Review[]): Doubt[] {
  const scene = ledger(state).get(SCENE.id);
  const estimate = scene?.lastCount;
  if (!estimate) return [];
  const estimated = excess(scene.counts, scene.cards);
  const overlaps = (gain: Counts): boolean =>
    Math.min(patientsIn(gain), patientsIn(estimated)) +
      Math.min(gain.dead, estimated.dead) +
      Math.min(gain.white, estimated.white) >
    0;
  if (!hasAnyone(estimated)) return [];
  const risen = reviews
    .map(({ section, changes }) => ({
      section,
      rises: changes.filter(
        (change) =>
          byOccurrence(change, estimate) > 0 &&
          overlaps(gainIn(change.open)) &&
          !isRuled(state, change.id, 'not-from-estimate'),
      ),
    }))
    .filter(({ rises }) => rises.length > 0);
  const rises = risen.flatMap((section) => section.rises).sort(byOccurrence);
  const last = rises.at(-1);
  if (!last) return [];
  const { rulings, people } = transfer(scene, rises, lessUrgent);
  const rest = { ...excess(scene.counts, people), priority: 0 };
  const settled = rises.map(({ id }): Ruling => ({ verdict: 'not-from-estimate', about: id }));
  const answers: (Answer | false)[] = [
    hasAnyone(people) &&
      ruled('lower-estimate', `Schätzung senken auf ${describeCounts(rest) || 'null'}`, [
        ...rulings,
        ...settled,
      ]),
    ruled('others', 'Das sind andere', settled),
    patientsIn(rest) > 0 && {
      name: 'scene-cleared',
      label: 'Schadengebiet ist geräumt',
      effect: { records: 'empty-estimate' },
    },
  ];
  return [
    {
      key: `estimate/${keyOf(rises)}`,
      kind: 'estimate',
      sectionId: SCENE.id,
      at: last.at,
      text: `Seit der Schätzung von ${incidentTime(state, estimate.at)} sind in ${joined(risen.map(({ section }) => section.name))}${risen.length > 1 ? ' zusammen' : ''} ${describeCounts(gainOf(rises))} dazugekommen. Stecken sie noch in der Schätzung?`,
      answers: answers.filter((answer) => answer !== false),
    },
  ];
}
