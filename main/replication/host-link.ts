import type { IncomingMessage } from 'node:http';
import type { WebSocket } from '@fastify/websocket';
import { Hocuspocus } from '@hocuspocus/server';
import { messageOf } from '../../shared/base/refusal';
import { DOCUMENT, Link } from './link';
import type { Peers } from './peers';
import { agreedVersion, PROTOCOL_HEADER } from './protocol';

/** Serves a paired station on a socket that the guard has let through. */
export function hostLink(
  id: string,
  peers: Peers,
  webSocket: WebSocket,
  { socket, headers }: IncomingMessage,
): void {
  let version: number;
  try {
    version = agreedVersion(headers[PROTOCOL_HEADER]);
  } catch (error) {
    peers.problems.set(id, messageOf(error));
    webSocket.close();
    return;
  }
  let link: Link | undefined;
  const hocuspocus = new Hocuspocus({
    quiet: true,
    onConnect: ({ documentName }) =>
      documentName === DOCUMENT && !link
        ? Promise.resolve()
        : Promise.reject(new Error('unknown document')),
    onLoadDocument({ document }) {
      if (webSocket.readyState === webSocket.OPEN) {
        link = new Link(id, peers, {
          doc: document,
          socket,
          version,
          send: (payload) => document.broadcastStateless(payload),
          hangUp: () => webSocket.terminate(),
        });
      }
      return Promise.resolve();
    },
    connected: () => Promise.resolve(link?.startAsking()),
    onStateless: ({ payload }) => Promise.resolve(link?.receive(payload)),
  });
  const connection = hocuspocus.handleConnection(
    webSocket,
    new Request('https://station.invalid/'),
  );
  webSocket.on('message', (data) => {
    if (data instanceof Buffer) connection.handleMessage(data);
  });
  webSocket.on('close', () => {
    link?.end();
    connection.handleClose();
  });
}
