import { eventIdOf, type Acceptance, type Submission } from './decide';
import type { EventBody } from './event';
import { nextClock } from './hybrid-clock';

/** Where a writer stands: its log, that log's last sequence number, the newest clock it has seen. */
export interface WritePosition {
  readonly log: string;
  readonly seq: number;
  readonly clock: string;
}

/** A log's id begins with the letters that its running numbers carry. */
export function prefixOf(log: string): string {
  return log.split('-')[0] ?? '';
}

/** Puts the envelope around the events of an accepted submission. */
export function stampEvents(
  { log, seq, clock }: WritePosition,
  submission: Submission,
  acceptance: Acceptance,
  now: number,
): EventBody[] {
  const { events, deviation } = acceptance;
  return events.map(({ type, data, at = acceptance.at }, index) => {
    clock = nextClock(clock, now);
    seq++;
    return {
      id: eventIdOf(submission.id, index),
      log,
      seq,
      clock,
      number: `${prefixOf(log)}${seq}`,
      recordedAt: now,
      occurredAt: at,
      author: submission.author,
      position: submission.position,
      type,
      data,
      ...(deviation && { deviation }),
    };
  });
}
