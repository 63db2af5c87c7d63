import { sentences } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { submissionIdOf } from '../../record/event';
import { latest, standing, stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { logbookView } from '../../record/view';

/** Given with the line or later. Empty if there is none. */
export function reasonOf(state: IncidentState, { id, deviation }: Line): string {
  if (!deviation) return '';
  const later = latest(state, state.laterReasons.get(submissionIdOf(id)) ?? []);
  return deviation.reason || (later?.reason ?? '');
}

export const describeWarnings = ({ deviation }: Line): string =>
  sentences(deviation?.warnings.map(({ message }) => message) ?? []);

export function describeDeviation(state: IncidentState, line: Line): string {
  if (!line.deviation) return '';
  const reason = reasonOf(state, line);
  if (!reason && !stands(state, line)) return '';
  return `${describeWarnings(line)} ${reason ? `Begründung: ${reason}` : 'Begründung fehlt'}`.trim();
}

/** One line for each submission whose reason is still to follow. */
export const missingReasons = logbookView((state): readonly Line[] => {
  const open = standing(state, state.linesWithoutReason).filter((line) => !reasonOf(state, line));
  return [...Map.groupBy(open, ({ id }) => submissionIdOf(id)).values()].flatMap(
    ([first]) => first ?? [],
  );
});
