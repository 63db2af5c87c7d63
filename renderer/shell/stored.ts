import { useMemo, useSyncExternalStore } from 'react';
import type { z } from 'zod';

/** Values that a full or disabled localStorage refused. They last as long as the page. */
const unsaved = new Map<string, string | null>();
const listeners = new Set<() => void>();

/** A browser that is set to keep no site data throws at every access. */
function reading<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

function rawValue(key: string): string | null {
  if (unsaved.has(key)) return unsaved.get(key) ?? null;
  return reading(() => localStorage.getItem(key), null);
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
  const keys = new Set([...reading(() => Object.keys(localStorage), []), ...unsaved.keys()]);
  return [...keys].filter((key) => key.startsWith(prefix) && rawValue(key) !== null);
}

/** `undefined` removes the key. */
export function store(key: string, value: unknown): void {
  const raw = value === undefined ? null : JSON.stringify(value);
  try {
    if (raw === null) localStorage.removeItem(key);
    else localStorage.setItem(key, raw);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, raw);
  }
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A value of this seat that outlives a change of screen, a reload and a restart. */
export function useStored<Value>(key: string, schema: z.ZodType<Value>): Value | undefined {
  const raw = useSyncExternalStore(subscribe, () => rawValue(key));
  return useMemo(() => parsed(raw, schema), [raw, schema]);
}

export function useStoredCount(prefix: string): number {
  return useSyncExternalStore(subscribe, () => storedKeys(prefix).length);
}
