import { hash, randomBytes, randomInt } from 'node:crypto';
import type { WebSocket } from '@fastify/websocket';
import { Refusal } from '../../shared/base/refusal';
import { compareNames } from '../../shared/base/text/names';
import { MINUTE } from '../../shared/base/time/durations';
import type { Grant } from '../../shared/engine/access/grant';
import {
  CODE_DIGITS,
  type Access,
  type Invitation,
  type NetworkView,
} from '../../shared/engine/protocol/network';
import type { MasterData } from '../storage/master-data';
import { DEVICES, type Device } from './network-file';

const VALID_FOR = 10 * MINUTE;
/** Wrong guesses from all addresses together, before a code is void. The odds of a hit are 1 in 50,000. */
const GUESSES_PER_CODE = 20;

interface OpenCode extends Access {
  readonly issuedAt: number;
  guesses: number;
}

/** Who has been let in, and the codes that let a device in. */
export class Devices {
  private readonly file: MasterData;
  private readonly codes = new Map<string, OpenCode>();
  private readonly sockets = new Map<WebSocket, string>();

  constructor(file: MasterData) {
    this.file = file;
  }

  invite(key: string, grant: Grant): Invitation {
    let code: string;
    do code = String(randomInt(10 ** CODE_DIGITS)).padStart(CODE_DIGITS, '0');
    while (this.codes.has(code));
    this.codes.set(code, { key, grant, issuedAt: Date.now(), guesses: 0 });
    return { code, validFor: VALID_FOR };
  }

  voidCodes(): void {
    this.codes.clear();
  }

  /** A code works once, and only for the kind of device that it was made for. */
  pair(typed: string, name: string, isStation: boolean): { device: Device; token: string } {
    for (const [code, { issuedAt, guesses }] of this.codes) {
      const age = Math.abs(Date.now() - issuedAt);
      if (age > VALID_FOR || guesses >= GUESSES_PER_CODE) this.codes.delete(code);
    }
    const code = typed.replace(/\s/g, '');
    const open = this.codes.get(code);
    if (!open || (open.grant.role === 'station') !== isStation) {
      for (const other of this.codes.values()) other.guesses++;
      throw new Refusal('Der Code ist falsch, verbraucht oder abgelaufen.', 'code');
    }
    const token = randomBytes(24).toString('base64url');
    const device = { id: hash('sha256', token), name, key: open.key, grant: open.grant };
    this.file.save(DEVICES, device);
    this.codes.delete(code);
    return { device, token };
  }

  byToken(token: string | undefined): Device | undefined {
    const id = hash('sha256', token ?? '');
    return this.file.all(DEVICES).find((device) => device.id === id);
  }

  /** Registers a device's socket, so that it shows as connected and is closed when the device is removed. */
  track(device: Device, socket: WebSocket): void {
    this.sockets.set(socket, device.id);
    socket.on('close', () => this.sockets.delete(socket));
  }

  of(key: string): NetworkView['devices'] {
    const connected = new Set(this.sockets.values());
    return this.file
      .all(DEVICES)
      .filter((device) => device.key === key)
      .map(({ id, name, grant }) => ({ id, name, grant, connected: connected.has(id) }))
      .sort((a, b) => compareNames(a.name, b.name));
  }

  remove(key: string, id: string): void {
    if (!this.of(key).some((device) => device.id === id)) return;
    this.file.remove(DEVICES.name, id);
    for (const [socket, owner] of this.sockets) if (owner === id) socket.terminate();
  }

  disconnectAll(): void {
    for (const socket of this.sockets.keys()) socket.terminate();
  }
}
