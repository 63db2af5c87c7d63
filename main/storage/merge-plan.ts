import { Refusal } from '../../shared/base/refusal';
import { isBranch, rootOf, type EventBody } from '../../shared/record/event';
import { splitIntoBranches } from './branches';
import { parseBody } from './chain';
import type { IncidentFile } from './incident-file';
import { readOrRefuse, verifiedWireEvents, type Sealed } from './incoming';
import { erases } from './personal-data';
import type { WireEvent } from './wire-event';

export interface MergePlan {
  /** The entries to append or, if `replaces` is set, the whole new record. */
  readonly entries: readonly Sealed[];
  readonly replaces: boolean;
  readonly added: EventBody[];
}

/** Reads log and seq from the start of a body, which spares parsing most events twice. */
const ENVELOPE = /^\{"id":"[^"\\]*","log":"([^"\\]*)","seq":(\d+),/;

function placeOf({ body }: WireEvent): { log: string; seq: number } {
  const [, log, seq] = ENVELOPE.exec(body) ?? [];
  return log === undefined ? readOrRefuse(() => parseBody(body)) : { log, seq: Number(seq) };
}

/** The root logs of these events that have forked, either earlier or with these events. */
function forkedLogs(file: IncidentFile, wireEvents: readonly WireEvent[]): Set<string> {
  const logs = new Set<string>();
  const lastKnown = new Map<string, { seq: number; hash: string }>();
  for (const wireEvent of wireEvents) {
    const { log, seq } = placeOf(wireEvent);
    logs.add(log);
    if (seq <= (file.heads.get(log)?.seq ?? 0)) lastKnown.set(log, { seq, hash: wireEvent.hash });
  }
  const differing = [...lastKnown]
    .filter(([log, { seq, hash }]) => file.hashAt(log, seq) !== hash)
    .map(([log]) => log);
  const branches = [...logs, ...file.heads.keys()].filter(isBranch);
  const forked = new Set([...differing, ...branches].map((log) => rootOf(log).root));
  return new Set([...logs].map((log) => rootOf(log).root).filter((root) => forked.has(root)));
}

const firstHashOf = ({ event, row }: Sealed): string => event.branch?.hash ?? row.hash;

/**
 * Works out how to store events from another copy. Any invalid event refuses them all. A fork is
 * resolved into branches, which may mean rewriting the record.
 */
export function planMerge(
  file: IncidentFile,
  wireEvents: readonly WireEvent[],
  erasures: number,
): MergePlan {
  const appended = (all: readonly WireEvent[]): MergePlan => {
    const entries = verifiedWireEvents(all, file.heads, erasures);
    return { entries, replaces: false, added: entries.map(({ event }) => event) };
  };
  const forked = forkedLogs(file, wireEvents);
  if (forked.size === 0) return appended(wireEvents);

  const rootLogOf = (wireEvent: WireEvent): string => rootOf(placeOf(wireEvent).log).root;
  const isForked = (log: string): boolean => forked.has(rootOf(log).root);
  const asWireEvent = ({ row, personal, file: attached }: Sealed): WireEvent => ({
    body: row.body,
    hash: row.hash,
    personal,
    file: attached?.bytes,
  });
  const stored = file.entries(isForked);
  const byRoot = Map.groupBy([...stored.map(asWireEvent), ...wireEvents], rootLogOf);
  const laid = [...byRoot].flatMap(([root, rootEvents]) =>
    forked.has(root) ? splitIntoBranches(rootEvents) : rootEvents,
  );
  const hashes = new Set(laid.map(({ hash }) => hash));
  if (stored.every(({ row }) => hashes.has(row.hash))) return appended(laid);

  const untouched = file.entries((log) => !isForked(log));
  const lacking = (wireEvent: WireEvent): boolean => {
    const { log, seq } = placeOf(wireEvent);
    return isForked(log) || seq > (file.heads.get(log)?.seq ?? 0);
  };
  const known = new Set([...stored, ...untouched].map(firstHashOf));
  const all = [...untouched.map(asWireEvent), ...laid.filter(lacking)];
  const entries = verifiedWireEvents(all, new Map(), 0, known);
  const added = entries.filter((entry) => !known.has(firstHashOf(entry)));
  return { entries, replaces: true, added: added.map(({ event }) => event) };
}

/**
 * The verified entries if they can simply be appended. Undefined for a fork, an erasure or a
 * missing cause.
 */
export function appendableEntries(
  file: IncidentFile,
  wireEvents: readonly WireEvent[],
  erasures: number,
): readonly Sealed[] | undefined {
  try {
    if (forkedLogs(file, wireEvents).size > 0) return undefined;
    const entries = verifiedWireEvents(wireEvents, file.heads, erasures);
    return entries.some(({ event }) => erases(event)) ? undefined : entries;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
