import { compactHeap } from '../workers/heap';

/** From here on it is worth a pause to give back the memory of a step that is done. */
const MANY_EVENTS = 10_000;

let isLarge = false;

/** A thread makes one document at a time, so this holds until the next. */
export function noteRecordSize(events: number): void {
  isLarge = events > MANY_EVENTS;
}

export function compactIfLarge(): void {
  if (isLarge) compactHeap();
}
