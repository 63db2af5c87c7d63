import { branchName, isBranch, rootOf, type EventBody } from '../../shared/record/event';
import { chainHash, parseBody } from './chain';
import { peerRefusal, readOrRefuse } from './incoming';
import type { WireEvent } from './wire-event';

/** An event as originally written, in the tree formed by all copies of a forked log. */
interface Node {
  readonly event: EventBody;
  wireEvent: WireEvent;
  /** A branch begins here in some copy, even if the other branch has not arrived yet. */
  beginsBranch: boolean;
  readonly children: Node[];
}

/** The name of the log to lay out, and the `seen` and `station` values in force at its start. */
interface LogStart {
  readonly log: string;
  readonly seen: EventBody['seen'];
  readonly station: EventBody['station'];
}

/** Undoes `inBranch`. Both keep the order of fields, so that the originally hashed bytes come back. */
function asWritten(wireEvent: WireEvent): Node {
  const stored = readOrRefuse(() => parseBody(wireEvent.body));
  const { branch, ...rest } = stored;
  if (!isBranch(stored.log)) return { event: stored, wireEvent, beginsBranch: false, children: [] };
  const { root, offset } = rootOf(stored.log);
  const beginsBranch = stored.seq === 1;
  const event = {
    ...rest,
    log: root,
    seq: offset + stored.seq,
    ...(beginsBranch && { seen: branch?.seen, station: branch?.station }),
  };
  const written = { ...wireEvent, body: JSON.stringify(event), hash: branch?.hash ?? '' };
  return { event, wireEvent: written, beginsBranch, children: [] };
}

function treeOf(wireEvents: readonly WireEvent[]): Node[] {
  const places = Map.groupBy(wireEvents.map(asWritten), ({ event }) => event.seq);
  const first: Node[] = [];
  let level: { hash: string; children: Node[] }[] = [{ hash: '', children: first }];
  for (const seq of [...places.keys()].sort((a, b) => a - b)) {
    for (const node of places.get(seq) ?? []) {
      const { body, hash } = node.wireEvent;
      const parent = level.find((candidate) => chainHash(candidate.hash, body) === hash);
      if (!parent)
        throw peerRefusal(
          `${node.event.number} passt nicht zu seiner Prüfsumme, oder davor fehlen Einträge.`,
        );
      const same = parent.children.find((child) => child.wireEvent.hash === hash);
      if (!same) parent.children.push(node);
      else same.beginsBranch ||= node.beginsBranch;
    }
    level = level.flatMap(({ children }) =>
      children.map((child) => ({ hash: child.wireEvent.hash, children: child.children })),
    );
  }
  return first;
}

const forks = (nodes: readonly Node[]): boolean =>
  nodes.length > 1 || nodes.some(({ beginsBranch }) => beginsBranch);

function inBranch(
  { event, wireEvent }: Node,
  { log, seen, station }: LogStart,
  seq: number,
): EventBody {
  const { hash } = wireEvent;
  if (seq > 1) return { ...event, log, seq, branch: { hash } };
  const branch = { hash, seen: event.seen, station: event.station };
  // Parse the text again: keys that are undefined in `event` would change the order of fields.
  return { ...parseBody(wireEvent.body), log, seq, seen, station, branch };
}

function layOutLog(first: Node, start: LogStart, laid: WireEvent[]): void {
  let { seen, station } = start;
  let node: Node | undefined = first;
  let seq = 0;
  let hash = '';
  let next: readonly Node[] = [];
  while (node) {
    seq++;
    if (node.event.seen) seen = { ...seen, ...node.event.seen };
    station = node.event.station ?? station;
    const body = isBranch(start.log)
      ? JSON.stringify(inBranch(node, { log: start.log, seen, station }, seq))
      : node.wireEvent.body;
    hash = chainHash(hash, body);
    laid.push({ ...node.wireEvent, body, hash });
    next = node.children;
    node = forks(next) ? undefined : next[0];
  }
  for (const child of next) {
    const log = branchName(child.event.log, child.event.seq, child.wireEvent.hash);
    layOutLog(child, { log, seen: { ...seen, [start.log]: seq }, station }, laid);
  }
}

/**
 * Turns the diverging copies of one log into logs without forks: the log ends where they diverge,
 * and each continuation becomes a branch. Ids, numbers and times stay. The result does not depend
 * on the order of merges, so all stations arrive at the same logs.
 */
export function splitIntoBranches(wireEvents: readonly WireEvent[]): WireEvent[] {
  const [first, other] = treeOf(wireEvents);
  if (other) throw peerRefusal('Sie gehören zu einem anderen Einsatz.');
  const laid: WireEvent[] = [];
  if (first) layOutLog(first, { log: first.event.log, seen: undefined, station: undefined }, laid);
  return laid;
}
