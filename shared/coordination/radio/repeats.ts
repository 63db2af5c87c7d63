import { MINUTE, SECOND } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { stands, type Fact } from '../../record/facts';
import { callSignKey } from '../../scene/vehicles/vehicle';
import { isWaiting } from './calls';
import type { CallUrgency, HeardCall } from './radio';

/** A source that is asked again gives the same time, but for the drift of the incident's clock. */
const SAME_INSTANT = SECOND;
/** How far apart two stations or sources may date one press of a key. */
const SAME_PRESS = 15 * SECOND;
/** Within this time, the same status again says nothing new. */
const SAME_NEWS = 2 * MINUTE;

const within = (span: number, at: number, fact: Fact): boolean => Math.abs(fact.at - at) <= span;

/** A struck status counts too, or a source that is asked again would bring it back. */
export function isRepeatedStatus(
  state: IncidentState,
  vehicleId: string,
  fms: number,
  at: number,
): boolean {
  const heard = state.heardStatuses.get(vehicleId) ?? [];
  const neighbours = [heard.findLast((one) => one.at <= at), heard.find((one) => one.at > at)];
  const newest = heard.at(-1)?.at ?? 0;
  const sameSpan = (fact: Fact): number => (stands(state, fact) ? SAME_NEWS : SAME_PRESS);
  return (
    heard.some((one) => one.fms === fms && within(SAME_INSTANT, at, one) && at < newest) ||
    neighbours.some((one) => one?.fms === fms && within(sameSpan(one), at, one))
  );
}

/** A call that was made after the answer to the last one is new, however soon. */
export function isRepeatedCall(
  state: IncidentState,
  from: string,
  urgency: CallUrgency,
  at: number,
): boolean {
  const covers = (call: HeardCall): boolean => {
    const [answer] = state.settlements.get(call.id) ?? [];
    const isSamePress = within(SAME_PRESS, at, call);
    return answer ? at < answer.at && (isSamePress || call.at < at) : isSamePress;
  };
  const calls = state.calls.get(callSignKey(from)) ?? [];
  return (
    isWaiting(state, from, urgency) ||
    calls.some((call) => call.urgency === urgency && covers(call))
  );
}

export function isRepeatedText(
  state: IncidentState,
  from: string,
  text: string,
  at: number,
): boolean {
  const first = state.lines.findLastIndex((line) => line.at < at - SAME_PRESS) + 1;
  return state.lines
    .slice(first)
    .some((line) => line.channel === 'digital' && line.from === from && line.text === text);
}
