import type { Socket } from 'node:net';
import type { WebSocket } from '@fastify/websocket';
import { Hocuspocus } from '@hocuspocus/server';
import { DOCUMENT, Link } from './link';
import type { Peers } from './peers';

/** Serves a paired station on a socket that the guard has let through. */
export function hostLink(id: string, peers: Peers, webSocket: WebSocket, socket: Socket): void {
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
          sendPulse: (payload) => document.broadcastStateless(payload),
          hangUp: () => webSocket.terminate(),
        });
      }
      return Promise.resolve();
    },
    onStateless: ({ payload }) => Promise.resolve(link?.hear(payload)),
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
