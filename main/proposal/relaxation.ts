import type { Highs, Model } from 'highs';
import { addColumns, load, run, valuesOf } from './highs-model';
import { TOLERANCE, type Column, type Region, type Values } from './region';

const PRIMAL_SIMPLEX = 4;

/** An optimum without integrality. */
export interface Relaxed {
  /** Of the columns that HiGHS was given. */
  readonly values: Values;
  /** Of each row. They prove the optimum for every column of the region. */
  readonly prices: Float64Array;
  /** The basis, from which the next aim starts. */
  readonly columnStatus: ReadonlyMap<Column, number>;
  readonly rowStatus: Int32Array;
}

/**
 * Columns not yet `given` that would improve the aim, the best first. A row gets no more of them than
 * its limit, since otherwise all would be for the same few patients or beds.
 */
function promising(region: Region, given: Uint8Array, prices: Float64Array): Column[] {
  const reduced = region.reducedCosts(prices);
  const gainOf = ({ number }: Column): number => -(reduced[number] ?? 0);
  const improving = region.columns.filter(
    (column, number) => (reduced[number] ?? 0) < -TOLERANCE && !given[number] && column.upper > 0,
  );
  const room = region.rows.map(({ upper }) => (upper > 0 ? upper : Infinity));
  const chosen: Column[] = [];
  for (const column of improving.sort((a, b) => gainOf(b) - gainOf(a))) {
    if (column.rows.some((row) => (room[row] ?? 0) <= 0)) continue;
    for (const row of column.rows) room[row] = (room[row] ?? 0) - 1;
    chosen.push(column);
  }
  return chosen;
}

/** The columns that an optimum rests on. */
function usedBy({ values, columnStatus }: Relaxed, basic: number): Column[] {
  return [...values]
    .filter(([column, value]) => value > 0 || columnStatus.get(column) === basic)
    .map(([column]) => column);
}

/**
 * Gives the model more columns for as long as its prices show that some would improve the aim.
 * Returns all that it has in the end, or nothing where the region is empty.
 */
function sift(highs: Highs, model: Model, region: Region, start: Column[]): Column[] | undefined {
  const given = new Uint8Array(region.columns.length);
  let columns = start;
  for (;;) {
    for (const { number } of columns) given[number] = 1;
    const feasible = run(highs, model);
    // A new limit may need a column that the last optimum did without.
    const entering = feasible
      ? promising(region, given, model.getSolution().rowDual)
      : region.usable().filter(({ number }) => !given[number]);
    if (entering.length === 0) return feasible ? columns : undefined;
    addColumns(model, entering, region.rows);
    columns = [...columns, ...entering];
  }
}

/**
 * Solves the present aim without integrality. An optimum uses few of the columns, so HiGHS starts
 * from the last one, with only its columns and those that this stage has `added`.
 */
export function relax(
  highs: Highs,
  region: Region,
  added: readonly Column[],
  last: Relaxed | undefined,
): Relaxed | undefined {
  const { rows } = region;
  const { basic, lower } = highs.constants.basisStatus;
  const start = last
    ? [...usedBy(last, basic), ...added]
    : promising(region, new Uint8Array(added.length), new Float64Array(rows.length));
  // HiGHS gives no prices for a model without columns.
  if (start.length === 0) start.push(...region.columns.slice(0, 1));
  return highs.withModel((model) => {
    load(model, start, rows);
    // The last optimum stays feasible, which suits the primal method. Factors are mostly 1 or -1.
    model.options.set({
      presolve: 'off',
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
    });
    if (last)
      model.setBasis({
        colStatus: Int32Array.from(start, (column) => last.columnStatus.get(column) ?? lower),
        rowStatus: Int32Array.from(rows, (_, index) => last.rowStatus[index] ?? basic),
      });
    const columns = sift(highs, model, region, start);
    if (!columns) return undefined;
    const { colStatus, rowStatus } = model.getBasis();
    return {
      values: valuesOf(model, columns),
      prices: model.getSolution().rowDual,
      columnStatus: new Map(columns.map((column, index) => [column, colStatus[index] ?? lower])),
      rowStatus,
    };
  });
}
