import { z } from 'zod';
import { SECOND } from '../../shared/base/time/durations';
import { FIRST_PIECE, LARGEST_PIECE, nextPieceSize } from '../../shared/engine/protocol/pieces';
import type { AwaitedFile } from './awaited-files';
import type { Peers } from './peers';

const positionSchema = z.object({ id: z.string(), from: z.int().min(0) });
const wantSchema = positionSchema.extend({ length: z.int().min(1) });
/** In Base64, and empty where the other station lacks the file too. */
const pieceSchema = positionSchema.extend({ data: z.string() });
export const fileMessageSchema = z.union([
  z.object({ want: wantSchema }),
  z.object({ piece: pieceSchema }),
]);
type FileMessage = z.infer<typeof fileMessageSchema>;

const RETRY_AFTER = { whenLacking: SECOND / 2, afterFault: 10 * SECOND };

/** Fetches awaited files over one link, one piece at a time, and answers the other end's requests. */
export class FileExchange {
  private readonly peers: Peers;
  private readonly send: (message: FileMessage) => void;
  private readonly postponedUntil = new Map<string, number>();
  private openRequest: { awaited: AwaitedFile; at: number } | undefined;
  private cachedFile: { id: string; bytes: Buffer } | undefined;
  private pieceSize = FIRST_PIECE;

  constructor(peers: Peers, send: FileExchange['send']) {
    this.peers = peers;
    this.send = send;
  }

  ask(): void {
    if (this.openRequest) return;
    const { files } = this.peers;
    for (const awaited of files.all) {
      const { file, received, claimed } = awaited;
      if (claimed || (this.postponedUntil.get(file.id) ?? 0) > performance.now()) continue;
      if (received >= file.size) {
        if (files.has(file.id) && !files.finish(awaited))
          this.postpone(awaited, RETRY_AFTER.afterFault);
        continue;
      }
      awaited.claimed = true;
      this.openRequest = { awaited, at: performance.now() };
      this.send({ want: { id: file.id, from: received, length: this.pieceSize } });
      return;
    }
  }

  receive(message: FileMessage): void {
    if ('want' in message) this.answer(message.want);
    else this.receivePiece(message.piece);
  }

  private answer({ id, from, length }: z.infer<typeof wantSchema>): void {
    const bytes = this.cachedFile?.id === id ? this.cachedFile.bytes : this.peers.writer.file(id);
    const end = from + Math.min(length, LARGEST_PIECE);
    if (bytes) this.cachedFile = end < bytes.length ? { id, bytes } : undefined;
    this.send({ piece: { id, from, data: bytes?.subarray(from, end).toString('base64') ?? '' } });
  }

  private receivePiece({ id, from, data }: z.infer<typeof pieceSchema>): void {
    if (this.openRequest?.awaited.file.id !== id) return;
    const { awaited, at } = this.openRequest;
    this.release();
    const bytes = Buffer.from(data, 'base64');
    if (bytes.length === 0 || from !== awaited.received) {
      this.postpone(awaited, RETRY_AFTER.whenLacking);
    } else {
      awaited.pieces.push(bytes);
      awaited.received += bytes.length;
      this.pieceSize = nextPieceSize(this.pieceSize, performance.now() - at);
    }
    this.ask();
  }

  private postpone({ file }: AwaitedFile, span: number): void {
    this.postponedUntil.set(file.id, performance.now() + span);
  }

  /** Gives up the open request, so that another link can fetch that file. */
  release(): void {
    if (this.openRequest) this.openRequest.awaited.claimed = false;
    this.openRequest = undefined;
  }
}
