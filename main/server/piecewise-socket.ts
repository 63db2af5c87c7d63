import type { WebSocket } from '@fastify/websocket';

/**
 * Sends text messages in order. A long one goes as WebSocket fragments, each made only when the one
 * before has left, so it is never in memory whole and does not hold up the thread. It arrives as one.
 */
export class PiecewiseSocket {
  private readonly socket: WebSocket;
  private readonly onProgress: () => void;
  private readonly waiting: Iterator<string, string>[] = [];

  constructor(socket: WebSocket, onProgress: () => void) {
    this.socket = socket;
    this.onProgress = onProgress;
  }

  get busy(): boolean {
    return this.waiting.length > 0;
  }

  /** `pieces` yields all but the last piece, and returns that. */
  send(pieces: Iterator<string, string>): void {
    if (this.waiting.push(pieces) === 1) this.drain();
  }

  private drain(): void {
    for (let pieces = this.waiting[0]; pieces; pieces = this.waiting[0]) {
      if (this.socket.readyState !== this.socket.OPEN) return;
      const { value, done } = pieces.next();
      if (!done) {
        this.socket.send(value, { fin: false }, (error) => {
          if (error) return;
          this.onProgress();
          setImmediate(() => this.drain());
        });
        return;
      }
      this.socket.send(value);
      this.waiting.shift();
    }
  }
}
