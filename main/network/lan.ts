import { networkInterfaces } from 'node:os';
import type { FastifyInstance } from 'fastify';
import type { NetworkView } from '../../shared/engine/protocol/network';
import { USUAL_LAN_PORT } from '../replication/remote';
import type { MasterData } from '../storage/master-data';
import type { Devices } from './devices';
import { listen } from './listen';
import { credentialsOf, LAN, type Credentials } from './network-file';
import { ownAddresses } from './own-addresses';

const EVERYWHERE = '0.0.0.0';

export interface LanOptions {
  /** Defaults to all of this computer's addresses. */
  readonly host?: string;
  /** Defaults to the port used last time, the usual one, or any free one. */
  readonly port?: number;
}

interface Parts extends LanOptions {
  readonly stationId: string;
  readonly file: MasterData;
  readonly devices: Devices;
  readonly build: (credentials: Credentials) => Promise<FastifyInstance>;
}

/** The TLS listener for further seats and stations. Once on, it comes back after a restart. */
export class Lan {
  private readonly parts: Parts;
  private running: { server: FastifyInstance; port: number; fingerprint: string } | undefined;
  private switching: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.parts = parts;
  }

  get wasOn(): boolean {
    return this.parts.file.all(LAN).length > 0;
  }

  get view(): NetworkView['lan'] {
    if (!this.running) return null;
    const { port, fingerprint } = this.running;
    const { host = EVERYWHERE } = this.parts;
    const hosts = host === EVERYWHERE ? ownAddresses(networkInterfaces()) : [host];
    return { addresses: hosts.map((address) => `${address}:${port}`), fingerprint };
  }

  /** Switches the listener on or off. Calls are queued. */
  switch(on: boolean): Promise<void> {
    const change = this.switching.then(async () => {
      if (on) return this.open();
      this.parts.file.remove(LAN.name, 'on');
      return this.close();
    });
    this.switching = change.catch(() => undefined);
    return change;
  }

  private async open(): Promise<void> {
    if (this.running) return;
    const { file, stationId, build, host = EVERYWHERE } = this.parts;
    const credentials = await credentialsOf(file, stationId);
    const server = await build(credentials);
    const port = await listen(
      server,
      host,
      this.parts.port,
      file.all(LAN)[0]?.port ?? USUAL_LAN_PORT,
    );
    this.running = { server, port, fingerprint: credentials.fingerprint };
    file.save(LAN, { id: 'on', port });
  }

  async close(): Promise<void> {
    const server = this.running?.server;
    this.running = undefined;
    this.parts.devices.voidCodes();
    this.parts.devices.disconnectAll();
    await server?.close();
  }
}
