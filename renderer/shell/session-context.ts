import { createContext, use, useCallback, useSyncExternalStore } from 'react';
import type { IncidentState } from '../../shared/engine/state';
import { afterPaint } from './after-paint';
import type { Session } from './session';

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('No incident is open.');
  return session;
}

export function useSessionValue<Value>(select: (session: Session) => Value): Value {
  const session = useSession();
  return useSyncExternalStore(session.subscribe, () => select(session));
}

export function useIncident(): IncidentState {
  return useSessionValue(({ state }) => state);
}

/**
 * The state, but a change of it is drawn only after the next frame. For reminders and the like, which
 * look through the whole incident and must not hold up the entry that changed it.
 */
export function useIncidentAfterPaint(): IncidentState {
  const session = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      let seen = session.state;
      return session.subscribe(() => {
        if (session.state !== seen) afterPaint(listener);
        seen = session.state;
      });
    },
    [session],
  );
  return useSyncExternalStore(subscribe, () => session.state);
}

export function useStationId(): string | undefined {
  return useSessionValue(({ status }) => status?.stationId);
}
