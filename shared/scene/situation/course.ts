import { lastFullQuarter, nextFullQuarter, QUARTER_HOUR } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { situationAt, type Situation } from './figures';
import { ledgerEntries } from './ledger-entries';

/** Every moment at which a figure changed, in ascending order. */
const changeTimes = view((state): readonly number[] => {
  const times: number[] = [];
  for (const { at } of ledgerEntries(state)) if (at !== times.at(-1)) times.push(at);
  return times;
});

const MAX_QUARTERS = 4 * 24 * 7;

/** The full quarter hours from the first figure up to `until`, for a week at most. */
export function pastQuarters(state: IncidentState, until: number): number[] {
  const last = lastFullQuarter(until);
  const start = Math.min(state.openedAt, changeTimes(state)[0] ?? Infinity);
  const count = Math.min(MAX_QUARTERS, (last - nextFullQuarter(start - 1)) / QUARTER_HOUR + 1);
  return Array.from(
    { length: Math.max(0, count) },
    (_, back) => last - back * QUARTER_HOUR,
  ).reverse();
}

export interface CoursePoint extends Situation {
  readonly at: number;
}

const pointAt = (state: IncidentState, at: number): CoursePoint => ({
  at,
  ...situationAt(state, at),
});

/** The Lagetabelle at each full quarter hour that followed a change. */
export function quarterlyCourse(state: IncidentState, until: number): CoursePoint[] {
  const quarters = new Set(changeTimes(state).map((at) => nextFullQuarter(at - 1)));
  return [...quarters].filter((at) => at <= until).map((at) => pointAt(state, at));
}

const MAX_POINTS = 60;

/** Points for a chart: every change, thinned evenly where there are more than it can show. */
export const course = view((state): readonly CoursePoint[] => {
  const times = changeTimes(state);
  const step = Math.ceil(times.length / MAX_POINTS);
  return times
    .filter((_, index) => index % step === 0 || index === times.length - 1)
    .map((at) => pointAt(state, at));
});
