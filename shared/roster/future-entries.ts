import type { z } from 'zod';
import type { correctionSchema } from '../record/amendments';
import type { EventBody } from '../record/event';
import type { IncidentState } from '../record/state';
import { MINUTE } from '../time/durations';

/**
 * Entries from the future would outrank every newer report. This moves a log's end back to now,
 * and with it all since the last pause of that length, so that the log keeps its own order.
 */
export function correctionFor(
  state: IncidentState,
  events: readonly EventBody[],
  log: string,
  now: number,
): z.infer<typeof correctionSchema> | undefined {
  const end = state.logs.get(log);
  if (!end || end.recordedAt - now < MINUTE) return undefined;
  const by = now - end.recordedAt;
  const corrected = Math.max(
    0,
    ...state.amendments.corrections.map((own) => (own.log === log ? own.to : 0)),
  );
  const open = events.filter((event) => event.log === log && event.seq > corrected);
  const first = open.findLast(
    ({ recordedAt }, index) => recordedAt + by >= (open[index - 1]?.recordedAt ?? -Infinity),
  );
  return first && { log, from: first.seq, to: end.seq, by };
}
