import { joined } from '../base/text/phrases';

/** How many of each unit. */
export type Forces = Readonly<Record<string, number>>;

export function amountOf(forces: Forces, unit: string): number {
  return Object.hasOwn(forces, unit) ? (forces[unit] ?? 0) : 0;
}

function combined(a: Forces, b: Forces, combine: (a: number, b: number) => number): Forces {
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((unit) => [
      unit,
      combine(amountOf(a, unit), amountOf(b, unit)),
    ]),
  );
}

export const addedForces = (a: Forces, b: Forces): Forces => combined(a, b, (x, y) => x + y);
export const greaterForces = (a: Forces, b: Forces): Forces => combined(a, b, Math.max);

/** What `wanted` has beyond `present`. */
export function forcesBeyond(wanted: Forces, present: Forces): Forces {
  const differences = Object.entries(combined(wanted, present, (x, y) => x - y));
  return Object.fromEntries(differences.filter(([, number]) => number > 0));
}

export function describeForces(forces: Forces): string {
  return joined(Object.entries(forces).map(([unit, number]) => number > 0 && `${number} ${unit}`));
}
