import { countWhile } from '../../base/count-while';
import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import { formedSections, type Section } from '../sections/section';
import {
  emptyAccount,
  isCount,
  isOpen,
  type Account,
  type Change,
  type CountChange,
} from '../situation/account';
import type { Flow } from '../situation/flows';
import { ledger } from '../situation/ledger';
import { isRuled, rulingsOn } from './rulings';

/** A count this soon after a departure may have been taken before it. */
export const STALE = 5 * MINUTE;
/** An entry this soon after a count may describe something that the count already reflected. */
export const LATE = 15 * MINUTE;

/**
 * One section as the doubts examine it. Its open changes are copies, which each step reduces by what it
 * explains.
 */
export interface Review {
  readonly section: Section;
  readonly account: Account;
  readonly changes: readonly Change[];
  readonly counts: readonly CountChange[];
}

export function reviewsOf(state: IncidentState): Review[] {
  return formedSections(state).map((section) => {
    const account = ledger(state).get(section.id) ?? emptyAccount(section.id);
    const changes = account.changes.map((change) =>
      isOpen(change) ? { ...change, open: { ...change.open } } : change,
    );
    return { section, account, changes, counts: changes.filter(isCount) };
  });
}

export const isLeaving = ({ kind }: Flow): boolean =>
  kind === 'departed' || kind === 'moved' || kind === 'released';

function isTimed(state: IncidentState, change: Change, flow: Flow): boolean {
  return rulingsOn(state, change.id).some(
    (ruling) => ruling.verdict === 'timing' && ruling.flowId === flow.id,
  );
}

/** The flows just before a count, except those whose order the crew has already settled. */
export function flowsBefore(state: IncidentState, { account }: Review, count: Change): Flow[] {
  const flows: Flow[] = [];
  for (let index = count.flowCount - 1; index >= 0; index--) {
    const flow = account.flows[index];
    if (!flow || flow.at < Math.max(count.at - STALE, count.since)) break;
    if (!isTimed(state, count, flow)) flows.push(flow);
  }
  return flows;
}

/**
 * The flows soon after a change and before the next count, except those whose order is already
 * settled.
 */
export function flowsAfter(
  state: IncidentState,
  { account }: Review,
  change: Change,
  next?: Change,
): Flow[] {
  return account.flows
    .slice(change.flowCount, next?.flowCount)
    .filter((flow) => flow.at - change.at <= LATE && !isTimed(state, change, flow));
}

export const isAccepted = (state: IncidentState, { id }: Change): boolean =>
  isRuled(state, id, 'earlier-count-wrong');

/** The changes caused by these flows taking away people whom the figure did not hold. */
export function leaversBy({ changes }: Review, flows: readonly Flow[]): Change[] {
  return flows.flatMap((flow) => {
    const start = countWhile(changes, (change) => byOccurrence(change, flow) < 0);
    const end = countWhile(changes, (change) => byOccurrence(change, flow) <= 0);
    return changes.slice(start, end).findLast(({ id }) => id === flow.id) ?? [];
  });
}
