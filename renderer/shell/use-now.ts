import { useSyncExternalStore } from 'react';
import { SECOND } from '../../shared/base/time/durations';
import { incidentNow } from './clock';
import { useSessionValue } from './session-context';

const listeners = new Set<() => void>();
setInterval(() => listeners.forEach((listener) => listener()), SECOND);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The time that the screens show, in steps coarse enough to keep them calm. */
export function useNow(step = 5 * SECOND): number {
  const now = useSyncExternalStore(subscribe, () => Math.floor(incidentNow() / step) * step);
  return useSessionValue(({ reviewedAt }) => reviewedAt) ?? now;
}
