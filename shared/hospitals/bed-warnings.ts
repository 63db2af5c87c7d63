import { warnIf } from '../record/definitions';
import type { Warning } from '../record/event';
import type { IncidentState } from '../record/state';
import { COUNT_LABELS } from '../triage/categories';
import { type BedAccount, type BedMove, bedsOf } from './beds';
import { type Hospital, hospitalLabel } from './hospital';
import { needLabel } from './special-places';

export const NO_BED = 'no-bed';

const excess = ({ capacity, allotted, occupied }: BedAccount): number =>
  allotted + occupied - capacity;

/**
 * What speaks against the last of `moves`. It is tried at its place in time, so a late entry
 * is judged by what it does to the board as it stands now.
 */
export function bedWarnings(
  state: IncidentState,
  hospital: Hospital,
  moves: readonly BedMove[],
  needs: readonly string[] = [],
): Warning[] {
  const move = moves.at(-1);
  if (!move) return [];
  const { category } = move;
  const before = bedsOf(state, hospital, moves.slice(0, -1));
  const after = bedsOf(state, hospital, moves).beds[category];
  const overbooks =
    excess(after) > Math.max(0, excess(before.beds[category])) ||
    (move.change === 'occupies' && after.occupied > after.capacity);
  const name = hospitalLabel(state, hospital);
  return [
    ...warnIf(before.full, NO_BED, `${name} hat sich voll gemeldet.`),
    ...warnIf(
      overbooks,
      NO_BED,
      `${name} hat kein freies Bett ${COUNT_LABELS[category]} mehr und wird um ${excess(after)} überbelegt.`,
    ),
    ...needs.flatMap((need) =>
      warnIf(
        (before.special.find((place) => place.need === need)?.free ?? 0) < 1,
        'no-special-place',
        `${name} hat keinen freien Platz ${needLabel(need)}.`,
      ),
    ),
  ];
}
