import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import { isErased, type Attachment } from '../../shared/coordination/attachments/attachment';
import type { Status } from '../../shared/engine/protocol/network';
import { causeOf } from '../diagnostics/file-errors';
import { pointedAt } from '../storage/file-pointer';
import type { IncidentWriter } from '../storage/incident-writer';

export interface AwaitedFile {
  readonly file: Attachment;
  /** Kept in memory only, so that an erasure has no partial files to clean up. */
  pieces: Uint8Array[];
  received: number;
  /** Set while one link is requesting a piece, so that no other link requests the same. */
  claimed: boolean;
  problem?: string;
}

/** Attached files whose events have arrived but whose bytes have not. Progress survives a broken link. */
export class AwaitedFiles {
  private readonly writer: IncidentWriter;
  private readonly byId = new Map<string, AwaitedFile>();

  constructor(writer: IncidentWriter) {
    this.writer = writer;
    for (const file of writer.state.attachments)
      if (!isErased(writer.state, file) && writer.awaits(file.hash)) this.expect(file);
    const unsubscribe = writer.onCommit(({ entries }) => {
      for (const { event, file } of entries) {
        if (!file || pointedAt(file.bytes) === undefined) continue;
        const attachment = writer.state.attachments.find(({ id }) => id === event.id);
        if (attachment) this.expect(attachment);
      }
      for (const [id, { file }] of this.byId)
        if (isErased(writer.state, file)) this.byId.delete(id);
    });
    writer.onClose(unsubscribe);
  }

  private expect(file: Attachment): void {
    this.byId.set(file.id, { file, pieces: [], received: 0, claimed: false });
  }

  /** The smallest first. */
  get all(): AwaitedFile[] {
    for (const id of this.byId.keys()) if (!this.has(id)) this.byId.delete(id);
    return [...this.byId.values()].sort((a, b) => a.file.size - b.file.size);
  }

  has(id: string): boolean {
    const file = this.byId.get(id)?.file;
    return file !== undefined && this.writer.awaits(file.hash);
  }

  get progress(): Status['awaited'] {
    return this.all.map(({ file, received }) => ({ id: file.id, received }));
  }

  get problems(): string[] {
    return this.all.flatMap(({ problem }) => problem ?? []);
  }

  /** Stores a completely received file. If writing fails, the pieces are kept for another try. */
  finish(awaited: AwaitedFile): boolean {
    try {
      if (this.writer.keepFile(awaited.file.hash, Buffer.concat(awaited.pieces))) return true;
      awaited.pieces = [];
      awaited.received = 0;
      throw new Refusal('Sie kam verändert an und wird neu angefordert.');
    } catch (error) {
      awaited.problem = `Die Datei ${quoted(awaited.file.name)} ist hier noch nicht gespeichert: ${causeOf(error)}`;
      return false;
    }
  }
}
