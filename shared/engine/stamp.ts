import { prefixOf, type EventBody } from '../record/event';
import { nextClock } from '../record/hybrid-clock';
import { eventIdOf, type Acceptance, type Submission } from './decide';
import type { IncidentState } from './state';

/** Where a writer stands: its log, that log's last sequence number, the newest clock it has seen. */
export interface WritePosition {
  readonly log: string;
  readonly seq: number;
  readonly clock: string;
  /** For the first event. */
  readonly originChanges?: OriginChanges;
}

type OriginChanges = Pick<EventBody, 'seen' | 'station'>;

/** What a log has not yet said of its writer and of what that writer knows. */
export function originChangesOf(
  state: IncidentState,
  log: string,
  station: string | undefined,
): OriginChanges {
  const own = state.logs.get(log);
  const news = [...state.logs.values()].filter(
    (other) => other !== own && own?.seen[other.log] !== other.seq,
  );
  return {
    ...(news.length > 0 && {
      seen: Object.fromEntries(news.map((other) => [other.log, other.seq])),
    }),
    ...(station !== undefined && station !== own?.station && { station }),
  };
}

/** Puts the envelope around the events of an accepted submission. */
export function stampEvents(
  { log, seq, clock, originChanges }: WritePosition,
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
      ...(index === 0 && originChanges),
      ...(deviation && { deviation }),
    };
  });
}
