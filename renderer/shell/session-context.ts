import { createContext, use, useSyncExternalStore } from 'react';
import type { IncidentState } from '../../shared/engine/state';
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

export function useStationId(): string | undefined {
  return useSessionValue(({ status }) => status?.stationId);
}
