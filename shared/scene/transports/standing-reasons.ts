import type { IncidentState } from '../../engine/state';
import { submissionIdOf, type Warning } from '../../record/event';
import { latest, stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { NO_BED } from '../hospitals/bed-warnings';
import { reasonOf } from '../logbook/reasons';

/** What one hospital has agreed to says nothing of the next, and an odd time nothing of another. */
const PARTICULAR = [NO_BED, 'no-special-place', 'before-the-incident', 'leap'];

const topicOfWarning = ({ code, message }: Warning): string =>
  PARTICULAR.includes(code) ? message.replace(/ und wird um \d+ überbelegt.*/s, '') : code;

/** Lines with the same topic drew the same warnings, so one decision can stand for them all. */
export const topicOf = ({ deviation }: Line): string =>
  [...new Set(deviation?.warnings.map(topicOfWarning))].sort().join('\n');

export interface ReasonGroup {
  readonly topic: string;
  readonly lines: readonly Line[];
  /** The reason that was last given for this topic. Empty if there is none. */
  readonly usual: string;
}

function lastReasons(state: IncidentState): Map<string, string> {
  const givenAt = ({ id, order }: Line): number =>
    latest(state, state.laterReasons.get(submissionIdOf(id)) ?? [])?.order ?? order;
  return new Map(
    state.lines
      .filter((line) => reasonOf(state, line) && stands(state, line))
      .sort((a, b) => givenAt(a) - givenAt(b))
      .map((line) => [topicOf(line), reasonOf(state, line)]),
  );
}

export function groupByTopic(state: IncidentState, missing: readonly Line[]): ReasonGroup[] {
  const reasons = lastReasons(state);
  return [...Map.groupBy(missing, topicOf)].map(([topic, lines]) => ({
    topic,
    lines,
    usual: reasons.get(topic) ?? '',
  }));
}
