import type { IncomingMessage } from 'node:http';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { WebSocket } from 'ws';
import { Doc } from 'yjs';
import { SECOND } from '../../shared/base/time/durations';
import { causeOf } from '../diagnostics/file-errors';
import { DOCUMENT, Link } from './link';
import type { Peers } from './peers';
import { agreedVersion, PROTOCOL_HEADER, SUPPORTED_VERSIONS } from './protocol';
import { MAX_TRANSFER, pinnedTo, type Remote } from './remote';

const PAUSE = { afterBreak: SECOND / 5, afterNoAnswer: SECOND, afterFault: 5 * SECOND };

const REMOVED =
  'Der andere ELW hat diese Station entfernt. Für eine neue Verbindung braucht es einen neuen Code.';

/** Connects once. `onEnded` is called exactly once, with whether the link came up. Returns how to hang up. */
function connectOnce(
  id: string,
  remote: Remote,
  peers: Peers,
  onEnded: (wasUp: boolean) => void,
): () => void {
  let link: Link | undefined;
  let provider: HocuspocusProvider | undefined;
  let webSocket: WebSocket | undefined;
  let ended = false;
  let wasUp = false;
  const doc = new Doc();

  function hangUp(): void {
    if (ended) return;
    ended = true;
    link?.end();
    provider?.destroy();
    transport.destroy();
    webSocket?.terminate();
    doc.destroy();
    onEnded(wasUp);
  }

  function begin({ socket, headers }: IncomingMessage): void {
    if (ended) return;
    link = new Link(id, peers, {
      doc,
      socket,
      hangUp,
      version: agreedVersion(headers[PROTOCOL_HEADER]),
      send: (payload) => provider?.sendStateless(payload),
    });
    provider = new HocuspocusProvider({
      websocketProvider: transport,
      name: DOCUMENT,
      document: doc,
      awareness: null,
      onSynced: () => {
        wasUp = true;
        link?.startAsking();
      },
      onStateless: ({ payload }) => link?.receive(payload),
    });
    provider.attach();
  }

  /** Reading the record can fail, and must not take the station down. */
  function beginSafely(response: IncomingMessage): void {
    try {
      begin(response);
    } catch (error) {
      peers.problems.set(id, causeOf(error));
      hangUp();
    }
  }

  class PinnedSocket extends WebSocket {
    constructor(url: string) {
      const pinned = pinnedTo(remote);
      super(url, {
        ...pinned,
        headers: { ...pinned.headers, [PROTOCOL_HEADER]: SUPPORTED_VERSIONS },
        handshakeTimeout: 5 * SECOND,
        maxPayload: MAX_TRANSFER,
      });
      watch(this);
    }
  }

  function watch(socket: WebSocket): void {
    webSocket = socket;
    socket.once('upgrade', (response) =>
      socket.once('open', () => setImmediate(beginSafely, response)),
    );
    socket.on('error', ({ message }) => {
      if (/\b401\b/.test(message)) peers.problems.set(id, REMOVED);
    });
    socket.once('close', hangUp);
  }

  const transport = new HocuspocusProviderWebsocket({
    url: `wss://${remote.address}/api/replication`,
    WebSocketPolyfill: PinnedSocket,
    maxAttempts: 1,
    // Effectively off: `Link` detects silence itself.
    messageReconnectTimeout: 3600 * SECOND,
  });
  return hangUp;
}

/**
 * Connects to another station, and again after every break, each time with a fresh document.
 * Returns how to stop.
 */
export function keepConnected(id: string, remote: Remote, peers: Peers): () => void {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  let hangUp: () => void;
  const attempt = (): void => {
    hangUp = connectOnce(id, remote, peers, (wasUp) => {
      const pause = wasUp ? PAUSE.afterBreak : PAUSE.afterNoAnswer;
      if (!stopped) timer = setTimeout(attempt, peers.problems.has(id) ? PAUSE.afterFault : pause);
    });
  };
  attempt();
  return () => {
    stopped = true;
    clearTimeout(timer);
    hangUp();
    peers.problems.delete(id);
  };
}
