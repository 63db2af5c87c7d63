import { z } from 'zod';
import { count } from '../fields';
import { BED_CATEGORIES, COUNT_KEYS, type CountKey } from './categories';

/**
 * The figures of a row that nobody stated, each with what the report adds to it: 0 for a category
 * that was not named, 2 for "+2". They follow what stood before, also when that is struck or entered late.
 */
export const addsSchema = z.partialRecord(z.enum(COUNT_KEYS), count);
export type Adds = z.output<typeof addsSchema>;

/** A row with these three stated is stored as a whole one, which an earlier release can read. */
export const isPartial = (adds: Adds | undefined): adds is Adds =>
  BED_CATEGORIES.some((category) => adds?.[category] !== undefined) ||
  Object.values(adds ?? {}).some((added) => added > 0);

/** The figure that a row stands for, given the one before it. */
export function figureAfter(
  key: CountKey,
  stated: number,
  before: number,
  adds: Adds | undefined,
): number {
  const added = adds?.[key];
  return added === undefined ? stated : before + added;
}
