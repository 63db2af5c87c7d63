import { z } from 'zod';
import { count, name, optionalText } from '../record/fields';

const levelSchema = z.object({
  name,
  patients: z.object({ from: count, to: count }),
  /** How many of each unit the level alerts. */
  forces: z.record(name, count),
});

/** An incident keeps its own copy, so every later version has to go on reading this shape. */
export const planSchema = z.object({
  format: z.literal('elw-plan/1'),
  id: name,
  title: name,
  source: optionalText,
  /** In ascending order. */
  levels: z.array(levelSchema),
  radioGroups: z.array(z.object({ name, use: name })),
  /** The vehicle type for the middle pair of a call sign such as `40-83-04`. */
  callSignTypes: z.record(z.string(), name).default({}),
  /** Units that are alerted as one and unfold into these vehicles. */
  modules: z.array(z.object({ name, vehicles: z.record(name, count.max(50)) })).default([]),
  /** From how many of both forensic medicine comes into question. */
  forensics: z.object({ seriouslyInjured: count, dead: count }).optional(),
});
export type Plan = z.infer<typeof planSchema>;
export type Level = z.infer<typeof levelSchema>;

export const DEFAULT_PLAN = 'rkish';

export interface LevelSuggestion {
  /** Nothing below the plan's lowest level. */
  readonly level: Level | undefined;
  /** There are more patients than even the highest level provides for. */
  readonly exceeded: boolean;
}

export function suggestLevel(plan: Plan, patients: number): LevelSuggestion {
  const level = plan.levels.findLast((candidate) => patients >= candidate.patients.from);
  return { level, exceeded: level !== undefined && patients > level.patients.to };
}

/** Higher for a higher level; -1 for none. */
export function rankOf(plan: Plan, levelName: string | undefined): number {
  return plan.levels.findIndex((level) => level.name === levelName);
}

export function describeForces(forces: Readonly<Record<string, number>>): string {
  return Object.entries(forces)
    .filter(([, number]) => number > 0)
    .map(([unit, number]) => `${number} ${unit}`)
    .join(', ');
}
