import { joined, sentences } from '../../base/text/phrases';
import {
  COUNT_LABELS,
  describeCounts,
  hasAnyone,
  noCounts,
  patientsIn,
  sumCounts,
  TRANSPORT_CATEGORIES,
  type Counts,
} from '../../base/triage/categories';
import {
  everyoneIn,
  firstOf,
  gainIn,
  hasFall,
  lossIn,
  PATIENT_CATEGORIES,
} from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { incidentTime } from '../incident/incident';
import { holdsVehicles, type Section } from '../sections/section';
import type { Change } from '../situation/account';
import { MOST_ANSWERS, ruled, type Answer, type Doubt } from './doubt';
import { coincide } from './explained';
import { isAccepted, type Review } from './review';
import { belongTogether, comesBefore } from './stages';
import { notYetArrived } from './timing';

/** The answer "they moved to this section". With `counted`, its figure includes them already. */
function moveTo(
  section: Section,
  fall: Change,
  lost: Counts,
  counted?: { readonly rise: Change | undefined },
): Answer[] {
  const forTheDead = section.kind === 'totenablage';
  const order = forTheDead && lost.dead > 0 ? (['dead'] as const) : PATIENT_CATEGORIES;
  const rise = counted?.rise;
  const counts = firstOf(lost, rise ? everyoneIn(gainIn(rise.open)) : Infinity, order);
  if (!hasAnyone(counts)) return [];
  const how = forTheDead && patientsIn(counts) > 0 ? 'died' : 'moved';
  const label = joined([
    joined([describeCounts(counts), how === 'died' && 'verstorben,', `nach ${section.name}`], ' '),
    counted && 'dort schon gezählt',
  ]);
  const toId = counted && !rise ? null : section.id;
  const ruling = {
    verdict: 'went',
    about: fall.id,
    how,
    toId,
    countedIn: rise?.id ?? null,
    counts,
  } as const;
  return [{ ...ruled(counted ? 'counted-there' : how, label, [ruling]), which: section.name }];
}

/**
 * Answers for where the missing went, likeliest first: sections further along, and those that have
 * risen.
 */
function moves(from: Review, fall: Change, lost: Counts, reviews: readonly Review[]): Answer[] {
  const places = reviews
    .filter(
      ({ section }) =>
        section !== from.section &&
        !section.dissolved &&
        !holdsVehicles(section) &&
        section.kind !== 'patientenablage-kontaminiert',
    )
    .map(({ section, changes }) => {
      const rise = changes.findLast(
        (change) => coincide(fall, change) && hasAnyone(gainIn(change.open)),
      );
      const next = comesBefore(from.section, section) || belongTogether(from.section, section);
      const heard = next && changes.length > 0;
      return { section, rise, heard, rank: 2 * Number(next) + Number(rise !== undefined) };
    })
    .sort((a, b) => b.rank - a.rank);
  return places.flatMap(({ section, rise, heard }) => {
    const counted = rise || heard ? moveTo(section, fall, lost, { rise }) : [];
    const uncounted = moveTo(section, fall, lost);
    return rise ? [...counted, ...uncounted] : [...uncounted, ...counted];
  });
}

function answersTo(
  state: IncidentState,
  review: Review,
  fall: Change,
  reviews: readonly Review[],
): Answer[] {
  const lost = lossIn(fall.open);
  const about = fall.id;
  const left = TRANSPORT_CATEGORIES.filter((category) => lost[category] > 0).map(
    (category): Answer => ({
      name: 'left',
      which: category,
      label: `${lost[category]} ${COUNT_LABELS[category]} abgefahren …`,
      effect: { records: 'departures', category, count: lost[category], at: fall.at - 1 },
    }),
  );
  const gone = { ...noCounts(), green: lost.green, dead: lost.dead };
  const dying = reviews.some(({ section }) => section.kind === 'totenablage')
    ? 0
    : lost.red + lost.blue;
  const arriving = notYetArrived(state, review, fall);
  const others = [
    hasAnyone(gone) &&
      ruled('released', `${describeCounts(gone)} ${gone.dead > 0 ? 'übergeben' : 'entlassen'}`, [
        { verdict: 'went', about, how: 'released', toId: null, countedIn: null, counts: gone },
      ]),
    dying > 0 &&
      ruled('died', `${describeCounts({ red: lost.red, blue: lost.blue })} verstorben`, [
        {
          verdict: 'went',
          about,
          how: 'died',
          toId: fall.sectionId,
          countedIn: null,
          counts: { ...noCounts(), red: lost.red, blue: lost.blue },
        },
      ]),
    ruled('miscounted', 'Vorher verzählt', [{ verdict: 'earlier-count-wrong', about }]),
    fall === review.counts.at(-1) &&
      ruled('count-wrong', 'Diese Meldung ist falsch', [{ verdict: 'count-wrong', about }]),
  ].filter((answer) => answer !== false);
  const first = [
    ...(arriving.length > 0 ? [ruled('taken-before', 'Vor der Ankunft gezählt', arriving)] : []),
    ...left,
  ];
  const room = Math.min(5, MOST_ANSWERS - first.length - others.length);
  return [...first, ...moves(review, fall, lost, reviews).slice(0, room), ...others];
}

/** Asks what happened when a section's total fell without explanation. The latest fall is asked first. */
export function fallDoubts(
  state: IncidentState,
  review: Review,
  reviews: readonly Review[],
): Doubt[] {
  const falls = review.counts.filter(
    (count) => hasFall(count.open) && hasAnyone(lossIn(count.open)) && !isAccepted(state, count),
  );
  const fall = falls.pop();
  if (!fall) return [];
  const lost = describeCounts(lossIn(fall.open));
  const earlier = describeCounts(sumCounts(falls.map(({ open }) => lossIn(open))));
  return [
    {
      key: `fall/${fall.id}/${lost}`,
      kind: 'fall',
      sectionId: review.section.id,
      at: fall.at,
      text: sentences([
        `${review.section.name} meldet um ${incidentTime(state, fall.at)} ${lost} weniger, ohne Abfahrt oder Verlegung`,
        'Was ist geschehen?',
        earlier && `Aus früheren Meldungen fehlen noch ${earlier}`,
      ]),
      answers: answersTo(state, review, fall, reviews),
    },
  ];
}
