import { useSyncExternalStore } from 'react';

export interface Upload {
  readonly id: string;
  readonly name: string;
  readonly size: number;
  readonly sent: number;
  /** The last piece got no answer. */
  readonly stalled: boolean;
}

const byId = new Map<string, Upload>();
const listeners = new Set<() => void>();
let uploads: readonly Upload[] = [];

/** `undefined` removes the upload. */
export function noteUpload(id: string, upload: Upload | undefined): void {
  if (upload) byId.set(id, upload);
  else byId.delete(id);
  uploads = [...byId.values()];
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The files that this page is sending, whichever screen it shows. */
export const useUploads = (): readonly Upload[] => useSyncExternalStore(subscribe, () => uploads);

export const percentOf = (part: number, whole: number): string =>
  `${Math.floor((100 * part) / Math.max(1, whole))} %`;
