import { randomUUID } from 'node:crypto';
import { joined, shortened } from '../../shared/base/text/phrases';
import { inRecordOrder, numberAt, type EventBody } from '../../shared/record/event';
import { forksIn } from '../../shared/record/forks';
import { nextClock } from '../../shared/record/hybrid-clock';
import { expectedFile, hashOfFile } from '../storage/attached-files';
import { chained, chainHash, emptyHead, type LogHead } from '../storage/chain';
import type { Sealed } from '../storage/incoming';
import { erases, hashOf, hasIdentity } from '../storage/personal-data';
import type { Recovered, RecoveredEvent } from './recover';

export interface Salvage {
  readonly entries: readonly Sealed[];
  readonly heads: readonly LogHead[];
  /** The numbers that are known to be lost, as ranges. */
  readonly missing: string;
  /** The numbers of events that follow a gap, whose hashes therefore could not be checked. */
  readonly unchecked: readonly string[];
}

const placeOf = (log: string, seq: number): string => `${log}/${seq}`;

/** Picks, for each position in a log, the candidate that matches its hash. Altered ones are dropped. */
function intactEvents(found: readonly RecoveredEvent[]): {
  sound: RecoveredEvent[];
  unchecked: string[];
} {
  const places = Map.groupBy(found, ({ event }) => placeOf(event.log, event.seq));
  const unchecked: string[] = [];
  const sound = [...places.values()].flatMap((candidates) => {
    const { log = '', seq = 1, number = '' } = candidates[0]?.event ?? {};
    const before = seq === 1 ? [''] : places.get(placeOf(log, seq - 1))?.map(({ hash }) => hash);
    if (!before) unchecked.push(number);
    const fitting = candidates.filter(
      ({ body, hash }) => before?.some((previous) => chainHash(previous, body) === hash) ?? true,
    );
    const [first] = fitting;
    const personal = fitting.find(
      (candidate) => candidate.personal && hashOf(candidate.personal) === candidate.event.personal,
    )?.personal;
    const file = fitting.find(
      (candidate) =>
        candidate.file &&
        hashOfFile(candidate.file) ===
          expectedFile(candidate.event, candidate.event.erasures ?? 0)?.hash,
    )?.file;
    return first ? [{ ...first, personal, file }] : [];
  });
  return { sound: sound.sort((a, b) => inRecordOrder(a.event, b.event)), unchecked };
}

function describeMissing(kept: readonly EventBody[], { found, heads }: Recovered): string {
  const ends = new Map<string, number>();
  for (const { log, seq } of [...heads, ...found.map(({ event }) => event)])
    ends.set(log, Math.max(seq, ends.get(log) ?? 0));
  const ranges = [...ends].flatMap(([log, end]) => {
    const present = [
      0,
      ...kept.filter((event) => event.log === log).map(({ seq }) => seq),
      end + 1,
    ];
    return present.slice(1).flatMap((next, index) => {
      const from = (present[index] ?? 0) + 1;
      const to = next - 1;
      return from > to
        ? []
        : joined([numberAt(log, from), to > from && numberAt(log, to)], ' bis ');
    });
  });
  return shortened(joined(ranges), 2000);
}

/**
 * Rebuilds a valid record. Each log is kept up to its first gap. Events after a gap move into one
 * new log with their ids, numbers and times, so that the result verifies and still merges with
 * other copies.
 */
export function salvage(recovered: Recovered): Salvage {
  const { sound, unchecked } = intactEvents(recovered.found);
  const erasures = sound.filter(({ event }) => erases(event)).length;
  const usable = sound.filter(({ event, file }) => file ?? !expectedFile(event, erasures));
  const heads = new Map<string, LogHead>();
  const entries: Sealed[] = [];
  // A forked log ends at the fork, but other events may refer to later positions in it.
  const forks = forksIn(usable.map(({ event }) => event));

  function add({ personal, file }: RecoveredEvent, event: EventBody, row: Sealed['row']): void {
    const due = expectedFile(event, erasures);
    heads.set(row.log, { log: row.log, seq: row.seq, hash: row.hash });
    entries.push({
      ...{ event, row },
      personal:
        personal && hasIdentity(event, erasures) ? { ...personal, event: row.hash } : undefined,
      file: file && due && { personal: due.personal, bytes: file },
    });
  }

  const strays = usable.filter((find) => {
    const { event, body, hash, personal } = find;
    const { id, log, seq, clock, type } = event;
    const before = heads.get(log) ?? emptyHead(log);
    const isWhole =
      chainHash(before.hash, body) === hash &&
      Object.entries(event.seen ?? {}).every(
        ([other, needed]) => forks.has(other) || (heads.get(other)?.seq ?? 0) >= needed,
      ) &&
      (personal !== undefined || !hasIdentity(event, erasures));
    if (isWhole) add(find, event, { id, log, seq, clock, type, body, hash });
    return !isWhole;
  });

  const log = `RETTUNG-${randomUUID()}`;
  const seen = Object.fromEntries([...heads.values()].map((head) => [head.log, head.seq]));
  let clock = '';
  strays.forEach((find, index) => {
    clock = find.event.clock > clock ? find.event.clock : nextClock(clock, 0);
    const personal = find.personal && find.event.personal;
    const event = {
      ...find.event,
      log,
      seq: index + 1,
      clock,
      personal,
      branch: undefined,
      seen: index === 0 ? seen : undefined,
    };
    add(find, event, chained(heads.get(log) ?? emptyHead(log), event));
  });
  const missing = describeMissing(
    usable.map(({ event }) => event),
    recovered,
  );
  return { entries, heads: [...heads.values()], missing, unchecked };
}
