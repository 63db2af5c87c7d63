import { isBranch, rootOf, type EventBody } from './event';

type Moment = Pick<EventBody, 'clock' | 'recordedAt'>;

/** A log that has forked, as far as the fork, or one of its branches. */
interface Stretch {
  readonly log: string;
  readonly offset: number;
  readonly events: readonly Moment[];
  /** The stretches that lead up to it, with their lengths. */
  readonly ancestors: Readonly<Record<string, number>>;
}

/** By log. It is empty in a record that has never forked. */
export type Forks = ReadonlyMap<string, Stretch>;

export function forksIn(events: readonly EventBody[]): Forks {
  const roots = new Set(
    events.filter(({ log, seq }) => seq === 1 && isBranch(log)).map(({ log }) => rootOf(log).root),
  );
  const forks = new Map<string, Stretch>();
  if (roots.size === 0) return forks;
  const forked = events.filter(({ log }) => roots.has(rootOf(log).root));
  for (const [log, ofLog] of Map.groupBy(forked, (event) => event.log)) {
    const { root, offset } = rootOf(log);
    const before = Object.entries(ofLog[0]?.seen ?? {}).filter(
      ([other]) => rootOf(other).root === root,
    );
    forks.set(log, { log, offset, events: ofLog, ancestors: Object.fromEntries(before) });
  }
  return forks;
}

interface Reading {
  readonly stretch: Stretch;
  readonly seq: number;
  readonly event: Moment;
}

/** Where a place beyond a fork may now lie, when it was named by an event with this clock. */
function readingsOf(forks: Forks, log: string, seq: number, clock: string): Reading[] {
  const named = forks.get(log);
  if (!named || seq <= named.events.length) return [];
  return [...forks.values()].flatMap((stretch) => {
    const place = named.offset + seq - stretch.offset;
    const event = log in stretch.ancestors ? stretch.events[place - 1] : undefined;
    return event && event.clock < clock ? [{ stretch, seq: place, event }] : [];
  });
}

/** Where either branch may be meant, neither counts as seen: a clash is then asked about, not hidden. */
export function seenAcrossForks(forks: Forks, { seen, clock }: EventBody): EventBody['seen'] {
  const resolved = { ...seen };
  for (const [log, seq] of Object.entries(seen ?? {})) {
    const [only, other] = readingsOf(forks, log, seq, clock);
    if (only && !other)
      Object.assign(resolved, only.stretch.ancestors, { [only.stretch.log]: only.seq });
  }
  return resolved;
}

interface Correction {
  readonly log: string;
  readonly from: number;
  readonly to: number;
  readonly by: number;
}

/** A correction moves its last entry to about its own time, which tells the branch that it means. */
export function correctedStretches(
  forks: Forks,
  { clock, recordedAt }: EventBody,
  correction: Correction,
): Correction[] {
  const { log, from, to, by } = correction;
  const miss = ({ event }: Reading): number => Math.abs(event.recordedAt + by - recordedAt);
  const [meant] = readingsOf(forks, log, to, clock).sort((a, b) => miss(a) - miss(b));
  if (!meant) return [correction];
  const first = rootOf(log).offset + from;
  return Object.entries({ ...meant.stretch.ancestors, [meant.stretch.log]: meant.seq })
    .map(([part, end]) => ({
      log: part,
      from: Math.max(1, first - rootOf(part).offset),
      to: end,
      by,
    }))
    .filter((stretch) => stretch.from <= stretch.to);
}
