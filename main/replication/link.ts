import type { Socket } from 'node:net';
import type { Doc } from 'yjs';
import { SECOND } from '../../shared/base/time/durations';
import { causeOf } from '../diagnostics/file-errors';
import { DocumentSync } from './document-sync';
import { FileExchange, fileMessageSchema } from './file-exchange';
import type { Peers } from './peers';
import { sendsPieces } from './protocol';

/** Hocuspocus's name for a link's one document. */
export const DOCUMENT = 'record';
const MAX_SILENT_TICKS = 6;

export interface Wire {
  readonly doc: Doc;
  readonly socket: Socket;
  /** The protocol version that both ends have agreed on. */
  readonly version: number;
  /** Sends a message outside the Yjs document: a heartbeat or a piece of a file. */
  readonly send: (payload: string) => void;
  readonly hangUp: () => void;
}

/** One connection between two stations, the same at both ends. */
export class Link {
  private readonly id: string;
  private readonly peers: Peers;
  private readonly wire: Wire;
  private readonly sync: DocumentSync;
  private readonly exchange: FileExchange | undefined;
  private readonly timer: NodeJS.Timeout;
  private stopAsking: (() => void) | undefined;
  private bytesRead = 0;
  private silentTicks = 0;
  private ended = false;

  constructor(id: string, peers: Peers, wire: Wire) {
    this.id = id;
    this.peers = peers;
    this.wire = wire;
    if (sendsPieces(wire.version))
      this.exchange = new FileExchange(peers, (message) => wire.send(JSON.stringify(message)));
    const wholeFiles = this.exchange ? undefined : peers.files;
    this.sync = new DocumentSync(wire.doc, peers.writer, (fault) => this.end(fault), wholeFiles);
    this.timer = setInterval(() => this.tick(), SECOND);
  }

  /** Starts requesting awaited files. Call once the other end is listening. */
  startAsking(): void {
    if (this.ended || this.stopAsking) return;
    const ask = (): void => this.defer(() => this.exchange?.ask());
    this.stopAsking = this.peers.writer.onCommit(ask);
    ask();
  }

  /**
   * Sends a heartbeat, or ends a silent link, since a fading WLAN closes no socket. Silence is
   * measured in bytes, as one large message can take many seconds.
   */
  private tick(): void {
    const { bytesRead } = this.wire.socket;
    this.silentTicks = bytesRead > this.bytesRead ? 0 : this.silentTicks + 1;
    this.bytesRead = bytesRead;
    const { holdsBack } = this.sync;
    // Once all files are here, reconnect: the new link's document will include the withheld events.
    const isUnblocked = holdsBack && this.peers.files.all.length === 0;
    if (this.silentTicks >= MAX_SILENT_TICKS || isUnblocked) {
      this.end();
      return;
    }
    if (holdsBack) this.peers.blockedLinks.add(this);
    this.wire.send(this.peers.heartbeat());
    if (this.stopAsking) this.defer(() => this.exchange?.ask());
  }

  receive(payload: string): void {
    this.defer(() => {
      const message: unknown = JSON.parse(payload);
      const aboutFile = fileMessageSchema.safeParse(message).data;
      if (aboutFile) this.exchange?.receive(aboutFile);
      else this.peers.receiveHeartbeat(this.id, message);
    });
  }

  /**
   * Runs `action` after `DocumentSync` has stored the updates that arrived before. An error ends
   * the link.
   */
  private defer(action: () => void): void {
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
    this.peers.blockedLinks.delete(this);
    clearInterval(this.timer);
    this.stopAsking?.();
    this.exchange?.release();
    this.sync.close();
    this.wire.hangUp();
  }
}
