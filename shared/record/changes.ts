import { z } from 'zod';
import { Refusal } from '../base/refusal';
import { joined } from '../base/text/phrases';
import type { IncidentState } from '../engine/state';
import { standing, type Fact } from './facts';

/** A set of named texts that is changed a few at a time. */
export type Change<Texts> = Fact & { readonly changes: Partial<Texts> };

export function afterChanges<Texts>(
  state: IncidentState,
  atFirst: Texts,
  changes: readonly Change<Texts>[],
): Texts {
  return standing(state, changes).reduce(
    (soFar, change) => ({ ...soFar, ...change.changes }),
    atFirst,
  );
}

/** Those of `wanted` that differ from `present`. Refuses where there is none. */
export function realChanges<Schema extends z.ZodType<object>>(
  schema: Schema,
  present: object,
  wanted: z.output<Schema>,
): z.output<Schema> {
  const known = new Map<string, unknown>(Object.entries(present));
  const changes = Object.entries<unknown>(z.record(z.string(), z.unknown()).parse(wanted)).filter(
    ([key, value]) => value !== undefined && value !== known.get(key),
  );
  if (changes.length === 0) throw new Refusal('Es wurde nichts geändert.');
  return schema.parse(Object.fromEntries(changes));
}

export function describeChanges(
  labels: Readonly<Record<string, string>>,
  changes: Readonly<Partial<Record<string, string>>>,
): string {
  const parts = Object.entries(labels).map(([key, label]) => {
    const value = changes[key];
    return value !== undefined && `${label}: ${value === '' ? '–' : value}`;
  });
  return joined(parts, '; ');
}
