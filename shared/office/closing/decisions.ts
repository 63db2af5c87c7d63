import { twinsJoined } from '../../coordination/conflicts/events';
import type { IncidentState } from '../../engine/state';
import { stands } from '../../record/facts';
import type { Line, LineKind } from '../../record/line';
import { doubtAnswered } from '../../scene/doubts/events';
import { reasonGiven } from '../../scene/logbook/events';
import { sectionFormed } from '../../scene/sections/events';
import { basisChosen } from '../../scene/situation/events';

/** Meetings are where much is decided, and a Besonderheit is often why. */
const KINDS: readonly LineKind[] = ['decision', 'order', 'request', 'meeting', 'occurrence'];

/** Decisions by their kind, but mere bookkeeping, or told elsewhere on the signed pages. */
const LEFT_OUT: readonly string[] = [
  doubtAnswered,
  basisChosen,
  twinsJoined,
  reasonGiven,
  sectionFormed,
].map(({ type }) => type);

/** What the leaders decided and ordered, by occurrence, without the lines struck through. */
export function decisionsAndOrders(state: IncidentState): Line[] {
  const closings = new Set(state.closures.map(({ id }) => id));
  return state.lines.filter(
    (line) =>
      KINDS.includes(line.kind) &&
      !LEFT_OUT.includes(line.type) &&
      !closings.has(line.id) &&
      stands(state, line),
  );
}
