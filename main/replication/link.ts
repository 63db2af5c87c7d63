import type { Socket } from 'node:net';
import type { Doc } from 'yjs';
import { SECOND } from '../../shared/base/time/durations';
import { causeOf } from '../diagnostics/file-errors';
import { Carrier } from './carrier';
import { FileExchange, fileMessageSchema } from './file-exchange';
import type { Peers } from './peers';
import { sendsPieces } from './protocol';

/** Hocuspocus's name for a link's one document. */
export const DOCUMENT = 'record';
const SILENT_BEATS = 6;

export interface Wire {
  readonly doc: Doc;
  readonly socket: Socket;
  /** Of the protocol, as both ends have agreed. */
  readonly version: number;
  /** For pulses and pieces of files, which pass by the document. */
  readonly send: (payload: string) => void;
  readonly hangUp: () => void;
}

/** One connection between two stations, the same at both ends. */
export class Link {
  private readonly id: string;
  private readonly peers: Peers;
  private readonly wire: Wire;
  private readonly carrier: Carrier;
  private readonly exchange: FileExchange | undefined;
  private readonly timer: NodeJS.Timeout;
  private stopAsking: (() => void) | undefined;
  private bytesRead = 0;
  private silence = 0;
  private ended = false;

  constructor(id: string, peers: Peers, wire: Wire) {
    this.id = id;
    this.peers = peers;
    this.wire = wire;
    if (sendsPieces(wire.version))
      this.exchange = new FileExchange(peers, (message) => wire.send(JSON.stringify(message)));
    const wholeFiles = this.exchange ? undefined : peers.files;
    this.carrier = new Carrier(wire.doc, peers.writer, (fault) => this.end(fault), wholeFiles);
    this.timer = setInterval(() => this.beat(), SECOND);
  }

  /** Once the other end is listening. */
  startAsking(): void {
    if (this.ended || this.stopAsking) return;
    const ask = (): void => this.soon(() => this.exchange?.ask());
    this.stopAsking = this.peers.writer.onCommit(ask);
    ask();
  }

  /** A WLAN that fades closes no socket. Bytes are counted, as one message can take long. */
  private beat(): void {
    const { bytesRead } = this.wire.socket;
    this.silence = bytesRead > this.bytesRead ? 0 : this.silence + 1;
    this.bytesRead = bytesRead;
    const { holdsBack } = this.carrier;
    // What was held back goes into the next link's document.
    const mayGoOn = holdsBack && this.peers.files.all.length === 0;
    if (this.silence >= SILENT_BEATS || mayGoOn) {
      this.end();
      return;
    }
    if (holdsBack) this.peers.heldUp.add(this);
    this.wire.send(this.peers.pulse());
    if (this.stopAsking) this.soon(() => this.exchange?.ask());
  }

  hear(payload: string): void {
    this.soon(() => {
      const message: unknown = JSON.parse(payload);
      const aboutFile = fileMessageSchema.safeParse(message).data;
      if (aboutFile) this.exchange?.hear(aboutFile);
      else this.peers.hear(this.id, message);
    });
  }

  /** After the carrier has taken in the updates that came before. */
  private soon(action: () => void): void {
    setImmediate(() => {
      try {
        if (!this.ended) action();
      } catch (error) {
        this.end(error);
      }
    });
  }

  end(fault?: unknown): void {
    if (this.ended) return;
    this.ended = true;
    if (fault !== undefined) this.peers.problems.set(this.id, causeOf(fault));
    this.peers.heldUp.delete(this);
    clearInterval(this.timer);
    this.stopAsking?.();
    this.exchange?.release();
    this.carrier.close();
    this.wire.hangUp();
  }
}
