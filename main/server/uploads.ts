import { Refusal } from '../../shared/base/refusal';
import { MINUTE } from '../../shared/base/time/durations';
import { MAX_ALL_FILES } from '../../shared/coordination/attachments/attachment';

const KEPT_FOR = 30 * MINUTE;

interface Upload {
  readonly size: number;
  readonly pieces: Buffer[];
  readonly expiry: NodeJS.Timeout;
  received: number;
}

/** Files that seats are sending in pieces. They are in memory only, and no part of the record yet. */
export class Uploads {
  private readonly open = new Map<string, Upload>();

  private drop(id: string): void {
    clearTimeout(this.open.get(id)?.expiry);
    this.open.delete(id);
  }

  private begin(id: string, size: number): Upload {
    const promised = [...this.open.values()].reduce((total, upload) => total + upload.size, size);
    if (promised > MAX_ALL_FILES)
      throw new Refusal('Es werden gerade zu viele Dateien übertragen. Bitte später noch einmal.');
    const expiry = setTimeout(() => this.drop(id), KEPT_FOR).unref();
    const upload = { size, pieces: [], expiry, received: 0 };
    this.open.set(id, upload);
    return upload;
  }

  /** Returns the whole file once it is complete, and until then the offset of the next piece. */
  add(id: string, size: number, from: number, piece: Buffer): Buffer | number {
    const upload = this.open.get(id) ?? this.begin(id, size);
    if (size !== upload.size || from + piece.length > size) {
      this.drop(id);
      throw new Refusal('Die Teile passen nicht zur Größe der Datei.');
    }
    upload.expiry.refresh();
    if (from === upload.received && piece.length > 0) {
      upload.pieces.push(piece);
      upload.received += piece.length;
    }
    if (upload.received < size) return upload.received;
    this.drop(id);
    return Buffer.concat(upload.pieces);
  }
}
