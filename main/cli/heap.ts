import { setFlagsFromString } from 'node:v8';

/**
 * With much RAM, Node lets garbage grow to several times the record's size. These V8 flags keep the
 * young generation from growing, give workers a big enough one, and collect the old generation
 * sooner.
 */
const THRIFTY_HEAP = [
  '--semi-space-growth-factor=1',
  '--min-semi-space-size=16',
  '--heap-growing-percent=50',
];

/** Holds for the threads that are started from now on, too. */
export function useThriftyHeap(): void {
  THRIFTY_HEAP.forEach((flag) => setFlagsFromString(flag));
}
