import { setPriority } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { attempt } from '../diagnostics/fault-log';

/** A third of another thread's share, so that a busy laptop still gets the job done. */
const NICENESS = 5;

/**
 * Lets entries and the screen go ahead of the calling worker from now on. Only Linux has a priority
 * for each thread: elsewhere this would slow the whole station, and so does nothing.
 */
export function giveWay(): void {
  if (isMainThread || process.platform !== 'linux') return;
  attempt('priority', () => setPriority(NICENESS));
}
