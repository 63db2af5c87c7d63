import type { z } from 'zod';
import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import type { correctionSchema } from '../../record/amendments';
import type { EventBody } from '../../record/event';

/**
 * Corrects entries dated in the future, which would override every newer report. The log's last
 * such entry moves back to now, or to the entry after it. Earlier entries move with it as far back
 * as is needed to keep the log in order.
 */
export function correctionFor(
  state: IncidentState,
  events: readonly EventBody[],
  log: string,
  now: number,
): z.infer<typeof correctionSchema> | undefined {
  const corrected = Math.max(
    0,
    ...state.amendments.corrections.map((correction) =>
      correction.log === log ? correction.to : 0,
    ),
  );
  const open = events.filter((event) => event.log === log && event.seq > corrected);
  const place = open.findLastIndex(({ recordedAt }) => recordedAt - now >= MINUTE);
  const last = open[place];
  if (!last) return undefined;
  const next = open[place + 1];
  const by = Math.min(now, next?.recordedAt ?? now) - last.recordedAt;
  const first = open.findLast(
    ({ recordedAt }, index) =>
      index <= place && recordedAt + by >= (open[index - 1]?.recordedAt ?? -Infinity),
  );
  // A seat dates an entry slightly before it is recorded. The moved entries must stay before that
  // time too.
  const lead = next ? Math.max(0, next.recordedAt - next.occurredAt) : 0;
  return first && { log, from: first.seq, to: last.seq, by: by - Math.min(lead, MINUTE) };
}
