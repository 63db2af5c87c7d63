import { IS_REMOTE } from './access';
import { fetchFile, saveFile, send } from './api';

/** Where it happened, without its message. */
export function reportFault(error: unknown): void {
  if (IS_REMOTE || !(error instanceof Error)) return;
  const stack = (error.stack ?? '').replace(error.message, '').slice(0, 20_000);
  send('POST', '/api/diagnosis', { stack }).catch(() => undefined);
}

export async function saveDiagnosis(): Promise<void> {
  saveFile(await fetchFile('/api/diagnosis'), 'ELW Diagnose.txt');
}
