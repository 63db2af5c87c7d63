import { fileStem } from '../../shared/documents/forms';
import { fetchFile, incidentPath, saveFile } from '../station/api';
import type { Session } from '../station/session';

export async function saveCopy(session: Session): Promise<void> {
  await session.settled();
  const file = await fetchFile(`${incidentPath(session.key)}/copy`);
  saveFile(file, `${fileStem(session.state, '')}.elw`);
}
