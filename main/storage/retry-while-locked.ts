import { setTimeout } from 'node:timers/promises';
import { errorCode } from '../diagnostics/file-errors';

/** In milliseconds. On Windows a virus scanner or the search index holds a new file for a moment. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800];
/** The asynchronous version can wait longer, as it blocks no entries. */
const LONG_PAUSES = [...PAUSES, 1500, 2000];

const isLocked = (error: unknown): boolean => /^(EPERM|EACCES|EBUSY)$/.test(errorCode(error));

/** Renames or removes a file, and tries again while another program holds it. */
export async function retryWhileLocked(action: () => Promise<void>): Promise<void> {
  for (const pause of LONG_PAUSES) {
    try {
      await action();
      return;
    } catch (error) {
      if (!isLocked(error)) throw error;
      await setTimeout(pause);
    }
  }
  await action();
}

/** Like `retryWhileLocked`, but blocks the thread so that no entry is written in between. */
export function retryWhileLockedSync(action: () => void): void {
  for (const pause of PAUSES) {
    try {
      action();
      return;
    } catch (error) {
      if (!isLocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}
