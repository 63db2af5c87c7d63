import { lastFullQuarter, MINUTE, QUARTER_HOUR } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';

// Polls and the Lagemeldung go by the wall clock, or by an exercise's own while one is played.

type Drill = NonNullable<IncidentState['drill']>;

/** The exercise that is being played, or paused, at that moment. */
export function drillAt({ drill }: IncidentState, at: number): Drill | undefined {
  const pace = drill?.paces.findLast((other) => other.at <= at);
  return drill && pace?.status !== 'ended' ? drill : undefined;
}

/** What the exercise's clock shows at that moment. */
function exerciseTime({ start, paces }: Drill, at: number): number {
  const pace = paces.findLast((other) => other.at <= at);
  if (!pace) return start + at - (paces[0]?.at ?? at);
  const elapsed = pace.status === 'running' ? (at - pace.at) * pace.speed : 0;
  return start + pace.minute * MINUTE + elapsed;
}

/** When the exercise's clock reaches that time. Infinite if it stands still before it. */
function momentOf({ start, paces }: Drill, time: number): number {
  for (const [index, { at, minute, speed, status }] of paces.entries()) {
    const ahead = time - start - minute * MINUTE;
    if (ahead <= 0) return index === 0 ? at + ahead : at;
    const reached = status === 'running' ? at + Math.ceil(ahead / speed) : Infinity;
    if (reached < (paces[index + 1]?.at ?? Infinity)) return reached;
  }
  return Infinity;
}

/** When the present round of polls began. */
export function lastPollAt(state: IncidentState, now: number): number {
  const drill = drillAt(state, now);
  return drill ? momentOf(drill, lastFullQuarter(exerciseTime(drill, now))) : lastFullQuarter(now);
}

/** In exercise time, if one is played. */
export function timeToNextPoll(state: IncidentState, now: number): number {
  const drill = drillAt(state, now);
  const time = drill ? exerciseTime(drill, now) : now;
  return lastFullQuarter(time) + QUARTER_HOUR - time;
}

/** In exercise time, if one is played. */
export function timeSince(state: IncidentState, at: number, now: number): number {
  const drill = drillAt(state, now);
  return Math.max(0, drill ? exerciseTime(drill, now) - exerciseTime(drill, at) : now - at);
}

export interface PollRound {
  readonly from: number;
  readonly until: number;
}

/** The exercise's rounds of polls that were over by `end`, at most a day's. */
export function drillRounds(drill: Drill, end: number): PollRound[] {
  const last = lastFullQuarter(exerciseTime(drill, end));
  return Array.from({ length: 96 }, (_, back) => last - (back + 1) * QUARTER_HOUR)
    .filter((time) => time >= drill.start)
    .map((time) => ({ from: momentOf(drill, time), until: momentOf(drill, time + QUARTER_HOUR) }))
    .filter(({ from, until }) => from < until)
    .reverse();
}
