import { z } from 'zod';
import { MINUTE } from '../../base/time/durations';
import type { Fact } from '../../record/facts';
import type { IncidentState } from '../state';

export const SPEEDS = [1, 2, 5, 10] as const;

export const paceSchema = z.strictObject({
  /** The exercise's minute from which this pace holds. */
  minute: z.number().min(0).max(1e6),
  speed: z.number().min(1).max(60),
  status: z.enum(['running', 'paused', 'ended']),
});
export type Pace = z.infer<typeof paceSchema>;

export type TimedPace = Pace & Pick<Fact, 'at'>;

/** An exercise that is played to the crew, who enter it themselves. */
export interface Drill {
  /** The exercise file, so that it plays the same on every seat and in every later version. */
  readonly source: string;
  /** What the exercise's own clock shows at minute 0. */
  readonly start: number;
  readonly pace: TimedPace;
  /** All that it has had, the present one last. */
  readonly paces: readonly TimedPace[];
}

export interface DrillState {
  drill: Drill | null;
}

export function emptyDrill(): DrillState {
  return { drill: null };
}

export function drillMinute({ pace }: Drill, now: number): number {
  const elapsed = pace.status === 'running' ? Math.max(0, now - pace.at) : 0;
  return pace.minute + (elapsed * pace.speed) / MINUTE;
}

export const isDrilling = ({ drill }: IncidentState): boolean =>
  drill !== null && drill.pace.status !== 'ended';
