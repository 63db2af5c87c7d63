import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, stands } from '../../record/facts';
import { logbookView } from '../../record/view';
import { callSignKey } from '../../scene/vehicles/vehicle';
import { CALL_URGENCIES, isSettled, type CallUrgency, type HeardCall } from './radio';

/** All that one caller has asked since last being answered. */
export interface OpenCall {
  readonly from: string;
  readonly urgency: CallUrgency;
  readonly since: number;
  readonly ids: readonly string[];
}

const rankOf = ({ urgency }: Pick<OpenCall, 'urgency'>): number => CALL_URGENCIES.indexOf(urgency);

export function inAnsweringOrder(
  a: Pick<OpenCall, 'urgency' | 'since'>,
  b: Pick<OpenCall, 'urgency' | 'since'>,
): number {
  return rankOf(a) - rankOf(b) || a.since - b.since;
}

/** Whether a person has written down a message of the caller since. */
function hasSpoken(state: IncidentState, key: string, call: HeardCall): boolean {
  for (let index = state.lines.length - 1; index >= 0; index--) {
    const line = state.lines[index];
    if (!line || byOccurrence(line, call) <= 0) return false;
    const isSpeech = line.typed && line.channel !== 'digital' && stands(state, line);
    if (isSpeech && line.from && callSignKey(line.from) === key) return true;
  }
  return false;
}

/** An ordinary call ends with the caller's next message. An urgent one waits until it is answered. */
export const openCalls = logbookView((state): readonly OpenCall[] =>
  [...state.calls]
    .flatMap(([key, calls]) => {
      const unsettled = standing(state, calls).filter((call) => !isSettled(state, call));
      const lastSpoken = unsettled.findLastIndex((call) => hasSpoken(state, key, call));
      const open = unsettled.filter(
        ({ urgency }, index) => urgency !== 'normal' || index > lastSpoken,
      );
      const [first] = open;
      if (!first) return [];
      const { urgency } = open.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
      return [{ from: first.from, urgency, since: first.at, ids: open.map(({ id }) => id) }];
    })
    .sort(inAnsweringOrder),
);

export function openCallOf(state: IncidentState, from: string): OpenCall | undefined {
  return openCalls(state).find((call) => callSignKey(call.from) === callSignKey(from));
}

/** Whether a call would add nothing to the queue. */
export function isWaiting(state: IncidentState, from: string, urgency: CallUrgency): boolean {
  const open = openCallOf(state, from);
  return open !== undefined && rankOf(open) <= rankOf({ urgency });
}
