import { addedForces, greaterForces, type Forces } from './forces';
import { MEASURES, serviceOf, type Figures } from './measures';
import type { Level, Plan, Threshold } from './plan';
import { isReached, rankOf } from './suggestion';

/** A service's list, and the level that it belongs to. */
export interface ServiceList {
  readonly level: Level;
  readonly threshold: Threshold;
}

export const hasList = ({ forces, steps }: Threshold): boolean =>
  steps.length > 0 || Object.keys(forces).length > 0;

/** Names a list within its plan. */
export const listKey = ({ level, threshold }: ServiceList): string =>
  `${threshold.measure}/${level.name}`;

/** What a level asks for in a given situation. */
export interface Demand {
  readonly level: Level;
  readonly lists: readonly ServiceList[];
  readonly forces: Forces;
}

/**
 * The level's own forces, plus the list of each service at that service's own level, but no higher
 * than `level`. The lists named in `kept` apply whatever the figures have become.
 */
export function demandOf(
  plan: Plan,
  level: Level,
  figures: Figures,
  kept: readonly string[] = [],
): Demand {
  const applying = plan.levels
    .slice(0, rankOf(plan, level.name) + 1)
    .flatMap((included) =>
      included.thresholds.filter(hasList).map((threshold) => ({ level: included, threshold })),
    )
    .filter((list) => isReached(list.threshold, figures) || kept.includes(listKey(list)));
  const lists = MEASURES.flatMap(
    (service) =>
      applying.findLast(({ threshold }) => serviceOf(threshold.measure) === service) ?? [],
  );
  const planned = [...lists.map(({ threshold }) => threshold.forces), level.forces].reduce(
    addedForces,
  );
  const forces = plan.minimums
    .filter(({ from }) =>
      MEASURES.some((measure) => (figures[measure] ?? 0) >= (from[measure] ?? Infinity)),
    )
    .map((minimum) => minimum.forces)
    .reduce(greaterForces, planned);
  return { level, lists, forces };
}
