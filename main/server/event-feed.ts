import { hash } from 'node:crypto';
import type { WebSocket } from '@fastify/websocket';
import { SECOND } from '../../shared/base/time/durations';
import { disclosed, ownEntries, seesAll } from '../../shared/engine/access/disclosure';
import type { Grant } from '../../shared/engine/access/grant';
import { bookmarkSchema, splitAt, type Bookmark } from '../../shared/engine/protocol/bookmark';
import type { Status } from '../../shared/engine/protocol/network';
import { RESUMING_FEED } from '../../shared/engine/protocol/protocol';
import type { StorageStatus } from '../../shared/engine/protocol/storage';
import type { EventBody } from '../../shared/record/event';
import type { Identities } from '../../shared/record/identity';
import { logFault } from '../diagnostics/fault-log';
import type { Peers } from '../replication/peers';
import type { Commit } from '../storage/incident-writer';
import { PiecewiseSocket } from './piecewise-socket';

const MISSED_PINGS = 8;
const EVENTS_IN_A_PIECE = 100;
/** What a break in the link can cost a seat that resumes. */
const EVENTS_IN_A_MESSAGE = 200;

/** The JSON of `{ events, ...rest() }`. `rest` is asked last, so that the time in a status is fresh. */
function* messagePieces(
  events: readonly EventBody[],
  rest: () => object,
): Generator<string, string> {
  let piece = '{"events":[';
  for (let start = 0; start < events.length; start += EVENTS_IN_A_PIECE) {
    if (start > 0) {
      yield piece;
      piece = ',';
    }
    piece += JSON.stringify(events.slice(start, start + EVENTS_IN_A_PIECE)).slice(1, -1);
  }
  return `${piece}],${JSON.stringify(rest()).slice(1)}`;
}

function readBookmark(data: unknown): Bookmark | undefined {
  try {
    return bookmarkSchema.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}

/** Sends a seat the record and each commit, as far as it may know them, and the status each second. */
export function feed(
  socket: WebSocket,
  peers: Peers,
  grant: Grant | undefined,
  storageStatus: () => StorageStatus,
  hears: () => boolean = () => false,
): void {
  const { writer } = peers;
  const resumes = socket.protocol === RESUMING_FEED;
  const limited = seesAll(grant) ? undefined : grant;
  const status = (): Status => ({
    ...peers.status(),
    ...(limited && { missed: [] }),
    ...(!limited && hears() && { hears: true }),
    ...(!grant && { safekeeping: storageStatus() }),
  });
  let ownIds: ReadonlySet<string> = new Set();
  /** Those of `ownIds` that the seat has been sent, and their digest once it is worked out. */
  let ownShown: string[] = [];
  let digest: string | undefined;
  let unsubscribe: (() => void) | undefined;

  let unanswered = 0;
  const outgoing = new PiecewiseSocket(socket, () => (unanswered = 0));

  const ownAmong = (events: readonly EventBody[]): string[] =>
    events.filter(({ id }) => ownIds.has(id)).map(({ id }) => id);
  function noteShown(ids: string[]): void {
    ownShown = ids;
    digest = undefined;
  }
  const view = (): string =>
    (digest ??= limited
      ? hash('sha256', JSON.stringify([limited, ownShown.sort()]), 'base64url')
      : '');

  const asShown = (events: readonly EventBody[]): EventBody[] =>
    events.map((event) => (limited ? disclosed(writer.state, limited, ownIds, event) : event));

  function identitiesOf(events: readonly EventBody[]): Identities {
    const identities = events.flatMap(({ id }) => {
      const identity = writer.state.identities.get(id);
      return identity ? [[id, identity] as const] : [];
    });
    return Object.fromEntries(identities);
  }

  function send(events: readonly EventBody[], identities: Identities, rest: () => object): void {
    // Both are copies, since the record may grow before the last piece is sent.
    const shown = asShown(events);
    const named = Object.fromEntries(
      Object.entries(identities).filter(([id]) => !limited || ownIds.has(id)),
    );
    const ownNow = ownAmong(events);
    if (ownNow.length > 0) noteShown(ownShown.concat(ownNow));
    const told = resumes ? { view: view() } : {};
    outgoing.send(messagePieces(shown, () => ({ identities: named, ...told, ...rest() })));
  }

  function sendBacklog(events: readonly EventBody[], whole: boolean): void {
    if (whole) noteShown([]);
    const step = resumes ? EVENTS_IN_A_MESSAGE : Infinity;
    for (let start = 0; start === 0 || start < events.length; start += step) {
      const part = events.slice(start, start + step);
      const more = start + step < events.length;
      send(part, identitiesOf(part), () => ({
        ...(whole && start === 0 && { whole }),
        ...(more ? { more } : { status: status() }),
      }));
    }
  }

  function passOn({ entries, identities }: Commit): void {
    const events = entries.map(({ event }) => event);
    const before = ownIds;
    if (limited?.role === 'section') ownIds = ownEntries(writer.state, limited);
    const fresh = new Set(events.map(({ id }) => id));
    // When a patient comes or goes, earlier entries are to be shown or taken away.
    const earlierIds =
      ownIds === before ? [] : [...ownIds, ...before].filter((id) => !fresh.has(id));
    const changed = new Set(earlierIds.filter((id) => ownIds.has(id) !== before.has(id)));
    if (changed.size === 0) {
      send(events, identities, () => ({}));
    } else if (resumes) {
      const earlier = writer.events.filter(({ id }) => changed.has(id));
      const revised = asShown(earlier);
      noteShown([...ownIds].filter((id) => !fresh.has(id)));
      send(events, { ...identities, ...identitiesOf(earlier) }, () => ({ revised }));
    } else {
      sendBacklog(writer.events, true);
    }
  }

  function begin(bookmark?: Bookmark): void {
    if (limited) ownIds = ownEntries(writer.state, limited);
    const split = bookmark?.count ? splitAt(writer.events, bookmark) : undefined;
    noteShown(ownAmong(split?.known ?? []));
    if (split && view() === bookmark?.view) sendBacklog(split.lacking, false);
    else sendBacklog(writer.events, true);
    unsubscribe = writer.onCommit(passOn);
  }

  if (resumes) {
    socket.once('message', (data) => {
      try {
        begin(readBookmark(data));
      } catch (error) {
        logFault('feed', error);
        socket.close();
      }
    });
  } else {
    begin();
  }

  socket.on('pong', () => (unanswered = 0));
  const timer = setInterval(() => {
    if (grant && ++unanswered > MISSED_PINGS) socket.terminate();
    socket.ping();
    if (unsubscribe && !outgoing.busy) socket.send(JSON.stringify({ status: status() }));
  }, SECOND);
  const forget = writer.onClose(() => socket.terminate());
  socket.on('close', () => {
    forget();
    clearInterval(timer);
    unsubscribe?.();
  });
}
