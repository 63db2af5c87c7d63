import { useSyncExternalStore } from 'react';
import { SECOND } from '../../shared/time/durations';
import { incidentNow } from './clock';

const STEP = 5 * SECOND;
const listeners = new Set<() => void>();

setInterval(() => listeners.forEach((listener) => listener()), SECOND);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The time, in steps coarse enough to keep a screen calm and fine enough for its minutes. */
export function useNow(): number {
  return useSyncExternalStore(subscribe, () => Math.floor(incidentNow() / STEP) * STEP);
}
