import type { Highs } from 'highs';
import { load, run, valuesOf } from './highs-model';
import { costOf, TOLERANCE, type Column, type Region, type Row, type Values } from './region';

function branchAndBound(
  highs: Highs,
  columns: readonly Column[],
  rows: readonly Row[],
  least: (column: Column) => number,
): Values | undefined {
  return highs.withModel((model) => {
    load(
      model,
      columns.map((column) => ({ ...column, lower: least(column) })),
      rows,
    );
    // The heuristic costs more than it gains.
    model.options.set({ mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false });
    model.changeColsIntegrality(
      { kind: 'range', from: 0, to: columns.length - 1 },
      new Int32Array(columns.length).fill(highs.constants.variableType.integer),
    );
    if (!run(highs, model)) return undefined;
    return new Map(
      [...valuesOf(model, columns)].map(([column, value]) => [column, Math.round(value)]),
    );
  });
}

/**
 * The best whole solution. Mostly one is as good as the relaxed optimum and differs from it only in
 * what is fractional, and that is found in a tenth of the time.
 */
export function wholeOptimum(highs: Highs, region: Region, relaxed: Values): Values | undefined {
  const columns = region.usable();
  const roundedDown = (column: Column): number =>
    Math.floor((relaxed.get(column) ?? 0) + TOLERANCE);
  const near = branchAndBound(highs, columns, region.rows, roundedDown);
  if (near && costOf(near) < costOf(relaxed) + 1 - TOLERANCE) return near;
  return branchAndBound(highs, columns, region.rows, ({ lower }) => lower);
}
