import { useSyncExternalStore } from 'react';

export type Route =
  | { readonly page: 'resume' | 'start' | 'master-data' }
  | { readonly page: 'incident' | 'wall'; readonly key: string };

const INCIDENT = '#/einsatz/';

const WALL = '#/wand/';
export const START = '#/start';
export const MASTER_DATA = '#/stammdaten';
export const incidentLink = (key: string): string => INCIDENT + encodeURIComponent(key);

export const wallLink = (key: string): string => WALL + encodeURIComponent(key);

function subscribe(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  if (hash.startsWith(INCIDENT)) {
    return { page: 'incident', key: decodeURIComponent(hash.slice(INCIDENT.length)) };
  }
  if (hash.startsWith(WALL))
    return { page: 'wall', key: decodeURIComponent(hash.slice(WALL.length)) };
  if (hash === MASTER_DATA) return { page: 'master-data' };
  return { page: hash === START ? 'start' : 'resume' };
}
