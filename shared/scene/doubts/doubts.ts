import { counted } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import type { Change } from '../situation/account';
import type { Flow } from '../situation/flows';
import { countAndCardsDoubts, whichCardDoubts } from './cards';
import { DOUBT_KINDS, type Doubt } from './doubt';
import { offsetBetweenSections, offsetWithinSections } from './explained';
import { fallDoubts } from './falls';
import { needDoubts } from './needs';
import { reviewsOf, STALE, type Review } from './review';
import { arrivalDoubts, estimateDoubts } from './rises';
import { standingAnswers } from './rulings';
import { subsectionDoubts } from './subsections';
import { countedInDoubts, leftOutDoubts, staleAfterAnswerDoubts, staleCountDoubts } from './timing';
import { sameTripDoubts } from './trips';

/** Reports this close together show the same moment. */
const ONE_POLL = 7 * MINUTE;

const isGone = ({ kind }: Flow): boolean => kind === 'departed' || kind === 'released';

/** Appends a round number to the key, since a partly answered question comes up again as a new doubt. */
function numbered(state: IncidentState, doubt: Doubt): Doubt {
  const earlier = standingAnswers(state).filter(({ key }) => key.startsWith(`${doubt.key}#`));
  const rounds = earlier.map(({ key }) => Number(key.slice(key.lastIndexOf('#') + 1)));
  return { ...doubt, key: `${doubt.key}#${Math.max(0, ...rounds) + 1}` };
}

/**
 * The open doubts, those that may hide a patient first. Each step removes from the changes what it
 * explains or asks about, so one discrepancy raises only its likeliest question.
 */
export const openDoubts = view((state): readonly Doubt[] => {
  const doubts = sameTripDoubts(state);
  // While a trip may be counted twice, its section's figures are unreliable, so ask nothing else
  // about it.
  const reviews = reviewsOf(state).filter(({ section }) =>
    doubts.every(({ sectionId }) => sectionId !== section.id),
  );
  const ask = (
    step: (state: IncidentState, review: Review, reviews: readonly Review[]) => Doubt[],
    among = reviews,
  ): void => {
    doubts.push(...among.flatMap((review) => step(state, review, reviews)));
  };
  ask(countAndCardsDoubts);
  const agreeing = reviews.filter(({ section }) =>
    doubts.every(({ sectionId }) => sectionId !== section.id),
  );
  ask(whichCardDoubts);
  ask(needDoubts);
  // The latest counts decide the figures, so they are explained away last, and only on good evidence.
  const latest = new Set<Change | undefined>(reviews.map(({ counts }) => counts.at(-1)));
  const arePast = (...pair: Change[]): boolean => pair.every((change) => !latest.has(change));
  offsetBetweenSections(state, reviews, arePast);
  offsetWithinSections(state, reviews);
  ask(subsectionDoubts);
  ask(
    (...all) => leftOutDoubts(...all, (flow, delay) => !isGone(flow) || delay <= STALE),
    agreeing,
  );
  ask(countedInDoubts);
  offsetBetweenSections(state, reviews, (fall, rise) => Math.abs(fall.at - rise.at) <= ONE_POLL);
  ask((...all) => leftOutDoubts(...all, (flow, delay) => isGone(flow) && delay > STALE), agreeing);
  ask(staleCountDoubts);
  ask(staleAfterAnswerDoubts);
  offsetBetweenSections(state, reviews);
  ask(fallDoubts, agreeing);
  ask(arrivalDoubts);
  doubts.push(...estimateDoubts(state, reviews));
  return doubts
    .map((doubt) => numbered(state, doubt))
    .sort((a, b) => DOUBT_KINDS.indexOf(a.kind) - DOUBT_KINDS.indexOf(b.kind) || a.at - b.at);
});

/** `2 Rückfragen`, or nothing. */
export function countDoubts(state: IncidentState): string {
  const { length } = openDoubts(state);
  return length > 0 ? counted(length, 'Rückfrage', 'Rückfragen') : '';
}
