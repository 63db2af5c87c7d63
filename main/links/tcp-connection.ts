import { once } from 'node:events';
import { connect } from 'node:net';
import type { LinkAddress } from '../../shared/base/link/link';
import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { errorCode } from '../diagnostics/file-errors';
import type { Connection, ConnectionListener } from './connection';

const PATIENCE = 5 * SECOND;

export async function openTcp(
  { host, port }: Extract<LinkAddress, { kind: 'tcp' }>,
  { onData, onLost }: ConnectionListener,
): Promise<Connection> {
  // Without keep-alive, a pulled network cable would look like a quiet device.
  const socket = connect({ host, port, keepAlive: true, keepAliveInitialDelay: PATIENCE }).unref();
  socket.on('error', () => socket.destroy());
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(PATIENCE) });
  } catch (error) {
    socket.destroy();
    throw new Refusal(
      errorCode(error) === 'ECONNREFUSED'
        ? 'Unter dieser Adresse nimmt nichts die Verbindung an.'
        : 'Die Adresse ist nicht erreichbar.',
    );
  }
  socket.on('close', onLost).on('data', (bytes: Buffer) => {
    onData(bytes);
    // At most 100 kB a second, nine times the fastest serial port, so that no flood holds up the station.
    socket.pause();
    setTimeout(() => socket.resume(), 5 + bytes.length / 100).unref();
  });
  return {
    write: (bytes) => void socket.write(bytes),
    close() {
      socket.destroy();
      return Promise.resolve();
    },
  };
}
