import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { Agent, type RequestOptions } from 'node:https';
import type { Duplex } from 'node:stream';
import { connect, type TLSSocket } from 'node:tls';

/** Opens TLS without verifying the peer. Check `certificateOf` the socket before writing anything to it. */
export function connectUnchecked(host: string, port: number): TLSSocket {
  return connect({ host, port, rejectUnauthorized: false }).setNoDelay();
}

/** Waits for the handshake, which proves that the peer holds the key to this certificate. */
export async function certificateOf(
  socket: TLSSocket,
  timeoutMs: number,
): Promise<X509Certificate | undefined> {
  await once(socket, 'secureConnect', { signal: AbortSignal.timeout(timeoutMs) });
  return socket.getPeerX509Certificate();
}

/**
 * Gives a request its socket only once the peer has shown exactly this certificate. It compares the
 * bytes itself, because BoringSSL, which Electron uses, does not take a station's certificate as a `ca`.
 */
export class PinnedAgent extends Agent {
  private readonly certificate: string;
  private readonly timeoutMs: number;

  constructor(certificate: string, timeoutMs: number) {
    super();
    this.certificate = certificate;
    this.timeoutMs = timeoutMs;
  }

  override createConnection(
    { host, port, timeout = this.timeoutMs }: RequestOptions,
    done: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const socket = connectUnchecked(host ?? '', Number(port));
    this.check(socket, timeout).then(
      () => done(null, socket),
      (cause: unknown) => {
        socket.destroy();
        done(new Error('The paired station was not reached.', { cause }), socket);
      },
    );
  }

  private async check(socket: TLSSocket, timeoutMs: number): Promise<void> {
    const shown = await certificateOf(socket, timeoutMs);
    if (!shown?.raw.equals(new X509Certificate(this.certificate).raw))
      throw new Error('The peer has another certificate.');
  }
}
