import { sameName } from '../base/text/names';
import { describeRange, MEASURE_LABELS, type Figures } from './measures';
import type { Level, Plan, Threshold } from './plan';

/** Higher for a higher level; -1 for none. */
export function rankOf(plan: Plan, levelName: string | undefined): number {
  return plan.levels.findIndex((level) => level.name === levelName);
}

export function levelNamed(plan: Plan, name: string): Level | undefined {
  return plan.levels.find((level) => sameName(level.name, name));
}

export function isReached({ measure, from }: Threshold, figures: Figures): boolean {
  return (figures[measure] ?? 0) >= from;
}

export function describeThreshold(threshold: Threshold): string {
  return `${MEASURE_LABELS[threshold.measure]} ${describeRange(threshold)}`;
}

export interface LevelSuggestion {
  /** Nothing below the plan's lowest level. */
  readonly level: Level | undefined;
  /** The figures and situations that call for that level. */
  readonly reasons: readonly string[];
  /** A figure is beyond what even the highest level provides for. */
  readonly exceeded: boolean;
}

/** The highest level that any figure or situation calls for. */
export function suggestLevel(
  plan: Plan,
  figures: Figures,
  situations: readonly string[] = [],
): LevelSuggestion {
  const reasonsFor = (level: Level): string[] => [
    ...level.thresholds
      .filter((threshold) => isReached(threshold, figures))
      .map(
        (threshold) =>
          `${MEASURE_LABELS[threshold.measure]}: ${figures[threshold.measure] ?? 0} (${describeRange(threshold)})`,
      ),
    ...level.situations.filter((situation) => situations.includes(situation)),
  ];
  const level = plan.levels.findLast((candidate) => reasonsFor(candidate).length > 0);
  const highest = plan.levels.findLast(({ thresholds }) => thresholds.length > 0);
  return {
    level,
    reasons: level ? reasonsFor(level) : [],
    exceeded: (highest?.thresholds ?? []).some(
      ({ measure, to = Infinity }) => (figures[measure] ?? 0) > to,
    ),
  };
}
