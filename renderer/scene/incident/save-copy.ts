import { fileStem } from '../../../shared/office/documents/file-stem';
import { fetchFile, incidentPath, saveFile } from '../../shell/api';
import type { Session } from '../../shell/session';

const AGE_HEADER = 'age-encryption.org/';

export async function saveCopy(session: Session): Promise<void> {
  await session.settled();
  const file = await fetchFile(`${incidentPath(session.key)}/copy`);
  const isEncrypted = (await file.slice(0, AGE_HEADER.length).text()) === AGE_HEADER;
  saveFile(file, `${fileStem(session.state, '')}.elw${isEncrypted ? '.age' : ''}`);
}
