import { messageOf, Refusal } from '../../../shared/base/refusal';
import { quoted } from '../../../shared/base/text/phrases';
import { SECOND } from '../../../shared/base/time/durations';
import {
  FILE_TOO_LARGE,
  MAX_FILE,
  type Attachment,
} from '../../../shared/coordination/attachments/attachment';
import { FIRST_PIECE, nextPieceSize } from '../../../shared/engine/protocol/pieces';
import { receivedSchema } from '../../../shared/engine/protocol/protocol';
import { incidentPath, problemOf, send } from '../../shell/api';
import { guardClosing } from '../../shell/closing';
import { pause } from '../../shell/pause';
import { currentSeat } from '../../shell/seat';
import type { Session } from '../../shell/session';
import { noteUpload, type Upload } from '../../shell/uploads';

const RETRY_AFTER = SECOND / 2;
/** The last piece takes longer, as the station then inspects and stores the file. */
const TIMEOUT = { forAPiece: 6 * SECOND, forTheLast: 60 * SECOND };

async function sendPieces(
  session: Session,
  path: string,
  upload: Upload,
  bytes: Blob,
): Promise<void> {
  let from = 0;
  let length = FIRST_PIECE;
  for (;;) {
    await session.settled();
    const started = performance.now();
    const patience = from + length < bytes.size ? TIMEOUT.forAPiece : TIMEOUT.forTheLast;
    const piece = bytes.slice(from, from + length);
    const response = await send('POST', `${path}&from=${from}`, piece, patience).catch(
      () => undefined,
    );
    if (response?.status === 200) return;
    if (response && !response.ok) throw await problemOf(response);
    const answer = receivedSchema.safeParse(await response?.json().catch(() => undefined)).data;
    length = answer ? nextPieceSize(length, performance.now() - started) : FIRST_PIECE;
    from = answer?.received ?? from;
    noteUpload(upload.id, { ...upload, sent: from, stalled: !answer });
    if (!answer) await pause(RETRY_AFTER);
  }
}

/**
 * Uploads a file in pieces, letting waiting entries go first, and resumes after a break while the
 * page is open. It bypasses the outbox: it is too large, and the user still has the original.
 */
export async function attach(
  session: Session,
  file: File,
  { use, personal = false }: Pick<Attachment, 'use'> & { readonly personal?: boolean },
): Promise<void> {
  const { name: author, position } = currentSeat();
  const { name, size } = file;
  const upload = { id: crypto.randomUUID(), name, size, sent: 0, stalled: false };
  const query = new URLSearchParams({
    id: upload.id,
    name,
    size: String(size),
    use,
    personal: String(personal),
    author,
    position,
  });
  const finished = new AbortController();
  guardClosing(() => true, finished.signal);
  try {
    if (size > MAX_FILE) throw new Refusal(FILE_TOO_LARGE);
    noteUpload(upload.id, upload);
    // Read it all now: if its stick were pulled later, the error would look like a broken link.
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Refusal('Die Datei lässt sich nicht lesen.');
    });
    const path = `${incidentPath(session.key)}/files?${query.toString()}`;
    await sendPieces(session, path, upload, new Blob([bytes]));
  } catch (error) {
    throw new Refusal(`${quoted(name)}: ${messageOf(error)}`);
  } finally {
    finished.abort();
    noteUpload(upload.id, undefined);
  }
}
