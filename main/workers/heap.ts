import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * With much RAM, Node lets garbage grow to several times the record's size. These V8 flags keep the
 * young generation from growing, give workers a big enough one, and collect the old generation
 * sooner.
 */
const THRIFTY_HEAP = [
  '--semi-space-growth-factor=1',
  '--min-semi-space-size=16',
  '--heap-growing-percent=25',
];

/** Holds for the threads that are started from now on, too. */
export function useThriftyHeap(): void {
  THRIFTY_HEAP.forEach((flag) => setFlagsFromString(flag));
}

let collect: unknown;

/**
 * Gives the calling thread's garbage back to the system, which V8 may otherwise put off for
 * minutes. The thread stands still meanwhile, for about a tenth of a second with a large record.
 */
export function compactHeap(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('globalThis.gc');
  }
  if (typeof collect === 'function')
    Reflect.apply(collect, undefined, [{ type: 'major', flavor: 'last-resort' }]);
}
