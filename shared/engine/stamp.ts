import { prefixOf, type EventBody } from '../record/event';
import { nextClock } from '../record/hybrid-clock';
import { eventIdOf, type Acceptance, type Submission } from './decide';
import type { IncidentState } from './state';

/** Where the next event goes: its log, that log's last sequence number, and the newest clock known. */
export interface WritePosition {
  readonly log: string;
  readonly seq: number;
  readonly clock: string;
  /** Stored with the first event of the submission. */
  readonly originChanges?: OriginChanges;
}

type OriginChanges = Pick<EventBody, 'seen' | 'station'>;

/**
 * An event says which station wrote it and how much of the other logs that station had received.
 * To stay small it says only what has changed since the previous event of its log.
 */
export function originChangesOf(
  state: IncidentState,
  log: string,
  station: string | undefined,
): OriginChanges {
  const previous = state.logs.get(log);
  const grown = [...state.logs.values()].filter(
    (other) => other !== previous && previous?.seen[other.log] !== other.seq,
  );
  return {
    ...(grown.length > 0 && {
      seen: Object.fromEntries(grown.map((other) => [other.log, other.seq])),
    }),
    ...(station !== undefined && station !== previous?.station && { station }),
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
  return events.map(({ type, data, at = acceptance.at, partOf }, index) => {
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
      ...(partOf !== undefined && { partOf }),
      ...(deviation && { deviation }),
    };
  });
}
