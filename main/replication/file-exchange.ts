import { z } from 'zod';
import { SECOND } from '../../shared/base/time/durations';
import { FIRST_PIECE, LARGEST_PIECE, nextPieceSize } from '../../shared/engine/protocol/pieces';
import type { Awaited } from './awaited-files';
import type { Peers } from './peers';

const place = z.object({ id: z.string(), from: z.int().min(0) });
const wantSchema = place.extend({ length: z.int().min(1) });
/** In Base64, and empty where the other station lacks the file too. */
const pieceSchema = place.extend({ data: z.string() });
export const fileMessageSchema = z.union([
  z.object({ want: wantSchema }),
  z.object({ piece: pieceSchema }),
]);
type FileMessage = z.infer<typeof fileMessageSchema>;

const REST = { whenLacking: SECOND / 2, afterFault: 10 * SECOND };

/** Fetches awaited files over one link, one piece at a time, and answers the other end's requests. */
export class FileExchange {
  private readonly peers: Peers;
  private readonly send: (message: FileMessage) => void;
  private readonly restsUntil = new Map<string, number>();
  private asked: { awaited: Awaited; at: number } | undefined;
  private offered: { id: string; bytes: Buffer } | undefined;
  private length = FIRST_PIECE;

  constructor(peers: Peers, send: FileExchange['send']) {
    this.peers = peers;
    this.send = send;
  }

  ask(): void {
    if (this.asked) return;
    const { files } = this.peers;
    for (const awaited of files.all) {
      const { file, received, claimed } = awaited;
      if (claimed || (this.restsUntil.get(file.id) ?? 0) > performance.now()) continue;
      if (received >= file.size) {
        if (files.has(file.id) && !files.finish(awaited)) this.rest(awaited, REST.afterFault);
        continue;
      }
      awaited.claimed = true;
      this.asked = { awaited, at: performance.now() };
      this.send({ want: { id: file.id, from: received, length: this.length } });
      return;
    }
  }

  hear(message: FileMessage): void {
    if ('want' in message) this.answer(message.want);
    else this.take(message.piece);
  }

  private answer({ id, from, length }: z.infer<typeof wantSchema>): void {
    const bytes = this.offered?.id === id ? this.offered.bytes : this.peers.writer.file(id);
    const end = from + Math.min(length, LARGEST_PIECE);
    if (bytes) this.offered = end < bytes.length ? { id, bytes } : undefined;
    this.send({ piece: { id, from, data: bytes?.subarray(from, end).toString('base64') ?? '' } });
  }

  private take({ id, from, data }: z.infer<typeof pieceSchema>): void {
    if (this.asked?.awaited.file.id !== id) return;
    const { awaited, at } = this.asked;
    this.release();
    const bytes = Buffer.from(data, 'base64');
    if (bytes.length === 0 || from !== awaited.received) {
      this.rest(awaited, REST.whenLacking);
    } else {
      awaited.pieces.push(bytes);
      awaited.received += bytes.length;
      this.length = nextPieceSize(this.length, performance.now() - at);
    }
    this.ask();
  }

  private rest({ file }: Awaited, span: number): void {
    this.restsUntil.set(file.id, performance.now() + span);
  }

  /** Leaves the file that it is asking for to whichever link asks next. */
  release(): void {
    if (this.asked) this.asked.awaited.claimed = false;
    this.asked = undefined;
  }
}
