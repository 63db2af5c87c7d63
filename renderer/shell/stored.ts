import { useMemo, useSyncExternalStore } from 'react';
import type { z } from 'zod';

/**
 * What this tab has read or written. Another tab's changes to `localStorage` do not reach it, or they
 * would replace its drafts and its screen. It also holds what a full or disabled storage refused.
 */
const known = new Map<string, string | null>();
const listeners = new Set<() => void>();

/** A browser that is set to keep no site data throws at every access. */
function reading<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** Waiting entries belong to the device, and any tab may deliver them. */
const isShared = (key: string): boolean => key.startsWith('outbox/');

/** `sessionStorage` takes the tab's own values over a reload, and `localStorage` the last over a restart. */
function rawValue(key: string): string | null {
  if (known.has(key)) return known.get(key) ?? null;
  const raw =
    reading(() => sessionStorage.getItem(key), null) ??
    reading(() => localStorage.getItem(key), null);
  if (!isShared(key)) known.set(key, raw);
  return raw;
}

/** False where the storage refuses. */
function write(storage: () => Storage, key: string, raw: string | null): boolean {
  try {
    if (raw === null) storage().removeItem(key);
    else storage().setItem(key, raw);
    return true;
  } catch {
    return false;
  }
}

function parsed<Value>(raw: string | null, schema: z.ZodType<Value>): Value | undefined {
  try {
    return raw === null ? undefined : schema.parse(JSON.parse(raw));
  } catch {
    return undefined;
  }
}

export function readStored<Value>(key: string, schema: z.ZodType<Value>): Value | undefined {
  return parsed(rawValue(key), schema);
}

export function storedKeys(prefix: string): string[] {
  const keys = new Set([
    ...reading(() => Object.keys(localStorage), []),
    ...reading(() => Object.keys(sessionStorage), []),
    ...known.keys(),
  ]);
  return [...keys].filter((key) => key.startsWith(prefix) && rawValue(key) !== null);
}

/** `undefined` removes the key. */
export function store(key: string, value: unknown): void {
  const raw = value === undefined ? null : JSON.stringify(value);
  const isSaved = write(() => localStorage, key, raw);
  if (!isShared(key)) write(() => sessionStorage, key, raw);
  if (isShared(key) && isSaved) known.delete(key);
  else known.set(key, raw);
  for (const listener of listeners) listener();
}

/** Removes all with this prefix, what only another tab has stored included. */
export function removeStored(prefix: string): void {
  const keys = [...reading(() => Object.keys(localStorage), []), ...storedKeys(prefix)];
  for (const key of keys) if (key.startsWith(prefix)) store(key, undefined);
}

// A draft that this tab only found belongs to another, once that goes on with it or enters it.
addEventListener('storage', ({ key }) => {
  if (!key?.startsWith('draft/') || !known.get(key)) return;
  if (reading(() => sessionStorage.getItem(key) !== null, true)) return;
  known.set(key, null);
  for (const listener of listeners) listener();
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A value of this tab that outlives a change of screen, a reload and a restart. */
export function useStored<Value>(key: string, schema: z.ZodType<Value>): Value | undefined {
  const raw = useSyncExternalStore(subscribe, () => rawValue(key));
  return useMemo(() => parsed(raw, schema), [raw, schema]);
}

export function useStoredCount(prefix: string): number {
  return useSyncExternalStore(subscribe, () => storedKeys(prefix).length);
}
