import type { IncidentState } from '../engine/state';
import type { EventBody } from './event';
import type { Fact } from './facts';

/** How far each other log had been received. */
export type Seen = Readonly<Partial<Record<string, number>>>;

/** Where an event was written, and what its writer knew. */
export interface Origin {
  readonly log: string;
  readonly seq: number;
  readonly seen: Seen;
  readonly station: string;
  /** How many erasures of personal data its writer knew of. */
  readonly erasures: number;
}

export interface LogEnd extends Origin {
  readonly recordedAt: number;
}

/** An event states only what has changed since the one before it in its log. */
export function originOf(event: EventBody, before: Origin | undefined): Origin {
  const earlier = before?.seen ?? {};
  return {
    log: event.log,
    seq: event.seq,
    seen: event.seen ? { ...earlier, ...event.seen } : earlier,
    station: event.station ?? before?.station ?? '',
    erasures: event.erasures ?? 0,
  };
}

type Entry = Pick<Fact, 'id'>;

const hadSeen = (a: Origin, b: Origin): boolean =>
  (a.log === b.log ? a.seq : (a.seen[b.log] ?? 0)) >= b.seq;

export function knew(state: IncidentState, later: Entry, earlier: Entry): boolean {
  const a = state.linesById.get(later.id)?.origin;
  const b = state.linesById.get(earlier.id)?.origin;
  return !a || !b || hadSeen(a, b);
}

/** Each was written in ignorance of the other. */
export const areApart = (a: Origin, b: Origin): boolean => !hadSeen(a, b) && !hadSeen(b, a);

function concurrent(state: IncidentState, a: Entry, b: Entry): boolean {
  return !knew(state, a, b) && !knew(state, b, a);
}

/** Those that are concurrent with another of them, and `clash` with it. */
export function concurrentAmong<F extends Entry>(
  state: IncidentState,
  facts: readonly F[],
  clash: (a: F, b: F) => boolean = () => true,
): F[] {
  if (state.logs.size < 2) return [];
  return facts.filter((a) => facts.some((b) => a !== b && clash(a, b) && concurrent(state, a, b)));
}

/** Of facts from oldest to newest, those that nothing later has knowingly replaced. */
export function unsuperseded<F extends Entry>(state: IncidentState, facts: readonly F[]): F[] {
  return facts.filter((fact, index) =>
    facts.slice(index + 1).every((later) => concurrent(state, fact, later)),
  );
}
