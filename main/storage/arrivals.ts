import { Refusal } from '../../shared/base/refusal';
import { isBranch, rootOf, type EventBody } from '../../shared/record/event';
import { laidOut } from './branches';
import { parseBody } from './chain';
import type { IncidentFile } from './incident-file';
import { readable, verifiedParcels, type Sealed } from './incoming';
import type { Parcel } from './parcel';
import { erases } from './personal-data';

export interface Arrival {
  /** To be appended, or with `replaces` to stand for the whole record. */
  readonly entries: readonly Sealed[];
  readonly replaces: boolean;
  readonly added: EventBody[];
}

/** Bodies begin with their envelope, so the usual parcel is not parsed twice. */
const ENVELOPE = /^\{"id":"[^"\\]*","log":"([^"\\]*)","seq":(\d+),/;

function placeOf({ body }: Parcel): { log: string; seq: number } {
  const [, log, seq] = ENVELOPE.exec(body) ?? [];
  return log === undefined ? readable(() => parseBody(body)) : { log, seq: Number(seq) };
}

/** The logs, of those that the parcels belong to, that have forked before or turn out to now. */
function forkedLogs(file: IncidentFile, parcels: readonly Parcel[]): Set<string> {
  const logs = new Set<string>();
  const lastKnown = new Map<string, { seq: number; hash: string }>();
  for (const parcel of parcels) {
    const { log, seq } = placeOf(parcel);
    logs.add(log);
    if (seq <= (file.heads.get(log)?.seq ?? 0)) lastKnown.set(log, { seq, hash: parcel.hash });
  }
  const differing = [...lastKnown]
    .filter(([log, { seq, hash }]) => file.hashAt(log, seq) !== hash)
    .map(([log]) => log);
  const branches = [...logs, ...file.heads.keys()].filter(isBranch);
  const forked = new Set([...differing, ...branches].map((log) => rootOf(log).root));
  return new Set([...logs].map((log) => rootOf(log).root).filter((root) => forked.has(root)));
}

const firstHashOf = ({ event, row }: Sealed): string => event.branch?.hash ?? row.hash;

/** What parcels from elsewhere mean for a file. A fault refuses them all; a fork does not. */
export function arrivalOf(
  file: IncidentFile,
  parcels: readonly Parcel[],
  erasures: number,
): Arrival {
  const appended = (all: readonly Parcel[]): Arrival => {
    const entries = verifiedParcels(all, file.heads, erasures);
    return { entries, replaces: false, added: entries.map(({ event }) => event) };
  };
  const forked = forkedLogs(file, parcels);
  if (forked.size === 0) return appended(parcels);

  const rootOfParcel = (parcel: Parcel): string => rootOf(placeOf(parcel).log).root;
  const isForked = (log: string): boolean => forked.has(rootOf(log).root);
  const asParcel = ({ row, personal, file: attached }: Sealed): Parcel => ({
    body: row.body,
    hash: row.hash,
    personal,
    file: attached?.bytes,
  });
  const stored = file.entries(isForked);
  const byRoot = Map.groupBy([...stored.map(asParcel), ...parcels], rootOfParcel);
  const laid = [...byRoot].flatMap(([root, own]) => (forked.has(root) ? laidOut(own) : own));
  const hashes = new Set(laid.map(({ hash }) => hash));
  if (stored.every(({ row }) => hashes.has(row.hash))) return appended(laid);

  const untouched = file.entries((log) => !isForked(log));
  const lacking = (parcel: Parcel): boolean => {
    const { log, seq } = placeOf(parcel);
    return isForked(log) || seq > (file.heads.get(log)?.seq ?? 0);
  };
  const known = new Set([...stored, ...untouched].map(firstHashOf));
  const all = [...untouched.map(asParcel), ...laid.filter(lacking)];
  const entries = verifiedParcels(all, new Map(), 0, known);
  const added = entries.filter((entry) => !known.has(firstHashOf(entry)));
  return { entries, replaces: true, added: added.map(({ event }) => event) };
}

/** The entries, if they can be stored by themselves: with no fork, erasure or cause that comes later. */
export function plainArrival(
  file: IncidentFile,
  parcels: readonly Parcel[],
  erasures: number,
): readonly Sealed[] | undefined {
  try {
    if (forkedLogs(file, parcels).size > 0) return undefined;
    const entries = verifiedParcels(parcels, file.heads, erasures);
    return entries.some(({ event }) => erases(event)) ? undefined : entries;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
