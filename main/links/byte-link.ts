import type { LinkAddress, LinkState } from '../../shared/base/link/link';
import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { attempt, logFault } from '../diagnostics/fault-log';
import type { Connection, ConnectionListener } from './connection';
import { openSerial } from './serial-connection';
import { openTcp } from './tcp-connection';

export interface LinkListener {
  /** Reads end anywhere. After each change to `open`, a half-read line belongs to the past. */
  readonly onData: (bytes: Buffer) => void;
  readonly onState?: (state: LinkState) => void;
}

function problemOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  logFault('link', error);
  return 'Der Anschluss lässt sich nicht öffnen.';
}

/** Bytes from a device, by serial port or TCP. It connects at once, and again until it is closed. */
export class ByteLink {
  state: LinkState = { phase: 'connecting' };
  private readonly address: LinkAddress;
  private readonly listener: LinkListener;
  private readonly pause: number;
  private connection: Connection | undefined;
  /** The opening or closing that is under way. */
  private work: Promise<void>;
  private retry: NodeJS.Timeout | undefined;

  /** `pause` is the time between attempts. */
  constructor(address: LinkAddress, listener: LinkListener, pause = SECOND) {
    this.address = address;
    this.listener = listener;
    this.pause = pause;
    this.work = this.open();
  }

  private get isClosed(): boolean {
    return this.state.phase === 'closed';
  }

  private enter(state: LinkState): void {
    if (state.phase === this.state.phase && state.problem === this.state.problem) return;
    this.state = state;
    attempt('link', () => this.listener.onState?.(state));
  }

  private async open(): Promise<void> {
    let opened: Connection | undefined;
    const isCurrent = (): boolean => opened !== undefined && opened === this.connection;
    const listener: ConnectionListener = {
      onData: (bytes) => isCurrent() && attempt('link', () => this.listener.onData(bytes)),
      onLost: () => isCurrent() && this.reopen('Die Verbindung ist abgerissen.'),
    };
    const { address } = this;
    try {
      opened = await (address.kind === 'serial'
        ? openSerial(address, listener)
        : openTcp(address, listener));
    } catch (error) {
      this.retryLater(problemOf(error));
      return;
    }
    if (this.isClosed) return opened.close();
    this.connection = opened;
    this.enter({ phase: 'open' });
  }

  private retryLater(problem: string): void {
    if (this.isClosed) return;
    this.retry = setTimeout(() => {
      this.work = this.work.then(() => (this.isClosed ? undefined : this.open()));
    }, this.pause).unref();
    this.enter({ phase: 'down', problem });
  }

  private hangUp(): void {
    if (this.connection) this.work = this.connection.close();
    this.connection = undefined;
  }

  /** Gives up an open connection, as when the device behind it has gone quiet. */
  reopen(problem: string): void {
    if (!this.connection) return;
    this.hangUp();
    this.retryLater(problem);
  }

  /** Dropped while the link is not open. */
  write(bytes: Uint8Array): void {
    this.connection?.write(bytes);
  }

  /** Once this resolves, a serial port is free for another link. */
  async close(): Promise<void> {
    clearTimeout(this.retry);
    this.hangUp();
    this.enter({ phase: 'closed' });
    // An unreachable host must not hold up the station's end.
    if (this.address.kind === 'serial') await this.work;
  }
}
