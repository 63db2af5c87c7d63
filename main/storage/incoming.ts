import { Refusal } from '../../shared/base/refusal';
import { isBranch, rootOf, type EventBody } from '../../shared/record/event';
import { identitySchema, type Identity } from '../../shared/record/identity';
import { expectedFile, hashOfFile, type StoredFile } from './attached-files';
import { chainHash, parseBody, type EventRow, type LogHead } from './chain';
import { erases, hashOf, hasIdentity, type PersonalRow } from './personal-data';
import type { WireEvent } from './wire-event';

/** An event ready to be stored: its hashed row, and the personal data or file that go with it. */
export interface Sealed {
  readonly event: EventBody;
  readonly row: EventRow;
  readonly personal?: PersonalRow;
  readonly identity?: Identity;
  readonly file?: StoredFile;
}

export interface ClockedHead extends LogHead {
  readonly clock: string;
}

export const peerRefusal = (detail: string): Refusal =>
  new Refusal(`Daten des anderen ELW wurden abgewiesen: ${detail}`);

export function readOrRefuse<Value>(read: () => Value): Value {
  try {
    return read();
  } catch {
    throw peerRefusal('Ein Eintrag ist nicht lesbar.');
  }
}

/**
 * Whether a log's events up to `seq` are here. A forked log always passes, as its later events are
 * in branches.
 */
function hasReached(heads: ReadonlyMap<string, LogHead>, log: string, seq: number): boolean {
  if (seq <= (heads.get(log)?.seq ?? 0)) return true;
  const { root } = rootOf(log);
  return [...heads.keys()].some((other) => isBranch(other) && rootOf(other).root === root);
}

function requireCauses(event: EventBody, heads: ReadonlyMap<string, LogHead>): void {
  if (event.seq > 1 && !event.seen) return;
  const seen = Object.entries(event.seen ?? {});
  if (event.seq === 1 && seen.length === 0)
    throw peerRefusal('Sie gehören zu einem anderen Einsatz.');
  if (seen.some(([log, seq]) => log === event.log || !hasReached(heads, log, seq))) {
    throw peerRefusal(`Vor ${event.number} fehlen Einträge.`);
  }
}

export function withFile(
  sealed: Sealed,
  expected: { hash: string; personal: boolean },
  bytes: Uint8Array | undefined,
): Sealed {
  if (!bytes || hashOfFile(bytes) !== expected.hash)
    throw new Refusal(`Die Datei zu ${sealed.event.number} fehlt oder wurde verändert.`);
  return { ...sealed, file: { personal: expected.personal, bytes } };
}

function withIdentity(sealed: Sealed, { personal }: WireEvent): Sealed {
  const row = personal && { ...personal, event: sealed.row.hash };
  if (!row || hashOf(row) !== sealed.event.personal) {
    throw peerRefusal(`Die Personalien zu ${sealed.event.number} fehlen oder wurden verändert.`);
  }
  return {
    ...sealed,
    personal: row,
    identity: readOrRefuse(() => identitySchema.parse(JSON.parse(row.data))),
  };
}

/**
 * Verifies incoming events and returns the new ones. Each must continue its log's hash chain, in
 * order, and all that its writer had seen must be present. One fault refuses them all. Events whose
 * hashes are in `accepted` were in the record before, and skip the second check.
 */
export function verifiedWireEvents(
  wireEvents: Iterable<WireEvent>,
  known: ReadonlyMap<string, ClockedHead>,
  knownErasures: number,
  accepted?: ReadonlySet<string>,
): Sealed[] {
  const heads = new Map(known);
  const fresh: [Sealed, WireEvent][] = [];
  for (const wireEvent of wireEvents) {
    const { body, hash } = wireEvent;
    const event = readOrRefuse(() => parseBody(body));
    const { id, log, seq, clock, type, number } = event;
    if (seq <= (known.get(log)?.seq ?? 0)) continue;
    const before = heads.get(log) ?? { seq: 0, hash: '', clock: '' };
    if (seq !== before.seq + 1) throw peerRefusal(`Vor ${number} fehlen Einträge.`);
    if (chainHash(before.hash, body) !== hash)
      throw peerRefusal(`${number} passt nicht zu seiner Prüfsumme.`);
    if (clock <= before.clock) throw peerRefusal(`${number} steht vor seinem Vorgänger.`);
    const row = { id, log, seq, clock, type, body, hash };
    heads.set(log, row);
    fresh.push([{ event, row }, wireEvent]);
  }
  const erasures = knownErasures + fresh.filter(([{ event }]) => erases(event)).length;
  return fresh.map(([sealed, wireEvent]) => {
    if (!accepted?.has(sealed.row.hash)) requireCauses(sealed.event, heads);
    if ((sealed.event.erasures ?? 0) > erasures)
      throw peerRefusal(`Vor ${sealed.event.number} fehlen Einträge.`);
    const expected = expectedFile(sealed.event, erasures);
    const whole = hasIdentity(sealed.event, erasures) ? withIdentity(sealed, wireEvent) : sealed;
    return expected ? withFile(whole, expected, wireEvent.file) : whole;
  });
}
