import { useEffect, useSyncExternalStore } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
import {
  liveMessageSchema,
  NOTHING_LIVE,
  type Live,
} from '../../../shared/coordination/radio/live';
import { incidentPath, problemOf, send } from '../../shell/api';
import { useSession, useSessionValue } from '../../shell/session-context';

/** The station sends something each second. */
const LONGEST_SILENCE = 10 * SECOND;

let live = NOTHING_LIVE;
const listeners = new Set<() => void>();

function change(parts: Partial<Live>): void {
  live = { ...live, ...parts };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Draws anew only when what is selected changes, so a busy radio costs the other screens nothing. */
export function useLive<Value>(select: (live: Live) => Value): Value {
  return useSyncExternalStore(subscribe, () => select(live));
}

/** Returns the function that stops it. */
function follow(key: string): () => void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  function hangUp(): void {
    clearTimeout(timer);
    if (socket) Object.assign(socket, { onmessage: null, onclose: null }).close();
  }
  function connectAfter(pause: number): void {
    clearTimeout(timer);
    timer = window.setTimeout(connect, pause);
  }
  function connect(): void {
    hangUp();
    socket = new WebSocket(`${location.origin.replace('http', 'ws')}${incidentPath(key)}/heard`);
    socket.onclose = () => connectAfter(SECOND);
    socket.onmessage = ({ data }) => {
      connectAfter(LONGEST_SILENCE);
      change(liveMessageSchema.parse(JSON.parse(String(data))));
    };
    connectAfter(LONGEST_SILENCE);
  }
  connect();
  return () => {
    hangUp();
    change(NOTHING_LIVE);
  };
}

/** Called once for an open incident. It opens no socket at a station that hears nothing. */
export function useFollowingLive(): void {
  const { key } = useSession();
  const hears = useSessionValue(({ status, linkProblem }) => status?.hears && !linkProblem);
  useEffect(() => (hears ? follow(key) : undefined), [hears, key]);
}

/** Forgets a call or a text that was kept out of the record, at every seat. */
export async function dismiss(key: string, id: string): Promise<void> {
  const response = await send('DELETE', `${incidentPath(key)}/heard/${id}`);
  if (!response.ok) throw await problemOf(response);
}

/** Offers a caller who has been answered as the next sender, at this screen alone. */
export function expectSpeaker(name: string, at: number): void {
  change({ speaker: { name, at } });
}
