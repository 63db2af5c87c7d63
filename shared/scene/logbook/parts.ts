import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import type { Line } from '../../record/line';

// What is booked from a typed line has its own events and numbers, and is shown inside that line.

export const partsOf = (state: IncidentState, line: Line): readonly Line[] =>
  state.parts.get(line.id) ?? [];

export const standingParts = (state: IncidentState, line: Line): Line[] =>
  standing(state, partsOf(state, line));

/** Without those that are shown inside another of them. */
export function withoutParts(state: IncidentState, lines: readonly Line[]): readonly Line[] {
  if (state.parts.size === 0) return lines;
  const holders = new Set(lines.filter(({ id }) => state.parts.has(id)).map(({ id }) => id));
  return lines.filter(({ partOf }) => partOf === undefined || !holders.has(partOf));
}
