import type { Socket } from 'node:net';
import type { Doc } from 'yjs';
import { SECOND } from '../../shared/time/durations';
import { causeOf } from '../storage/file-errors';
import { Carrier } from './carrier';
import type { Peers } from './peers';

/** Hocuspocus's name for a link's one document. */
export const DOCUMENT = 'record';
const SILENT_BEATS = 6;

export interface Line {
  readonly doc: Doc;
  readonly socket: Socket;
  readonly sendPulse: (payload: string) => void;
  readonly hangUp: () => void;
}

/** One connection between two stations, the same at both ends. */
export class Link {
  private readonly id: string;
  private readonly peers: Peers;
  private readonly line: Line;
  private readonly carrier: Carrier;
  private readonly timer: NodeJS.Timeout;
  private bytesRead = 0;
  private silence = 0;
  private ended = false;

  constructor(id: string, peers: Peers, line: Line) {
    [this.id, this.peers, this.line] = [id, peers, line];
    this.carrier = new Carrier(line.doc, peers.writer, (fault) => this.end(fault));
    this.timer = setInterval(() => this.beat(), SECOND);
  }

  /** A WLAN that fades closes no socket. Bytes are counted, as one message can take long. */
  private beat(): void {
    const { bytesRead } = this.line.socket;
    this.silence = bytesRead > this.bytesRead ? 0 : this.silence + 1;
    this.bytesRead = bytesRead;
    if (this.silence >= SILENT_BEATS) this.end();
    else this.line.sendPulse(this.peers.pulse());
  }

  hear(payload: string): void {
    // After the carrier has taken in the updates that came before it.
    setImmediate(() => {
      try {
        if (!this.ended) this.peers.hear(this.id, payload);
      } catch (error) {
        this.end(error);
      }
    });
  }

  end(fault?: unknown): void {
    if (this.ended) return;
    this.ended = true;
    if (fault !== undefined) this.peers.problems.set(this.id, causeOf(fault));
    clearInterval(this.timer);
    this.carrier.close();
    this.line.hangUp();
  }
}
