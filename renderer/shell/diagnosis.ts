import { IS_REMOTE } from './access';
import { fetchFile, saveFile, send } from './api';

/** Sends an error's stack to the station's log, without the message, which might quote an entry. */
export function reportFault(error: unknown): void {
  if (IS_REMOTE || !(error instanceof Error)) return;
  const stack = (error.stack ?? '').replace(error.message, '').slice(0, 20_000);
  send('POST', '/api/diagnosis', { stack }).catch(() => undefined);
}

export async function saveDiagnosis(): Promise<void> {
  saveFile(await fetchFile('/api/diagnosis'), 'ELW Diagnose.txt');
}
