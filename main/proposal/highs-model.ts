import type { Highs, Model, SparseMatrix } from 'highs';
import { Refusal } from '../../shared/base/refusal';
import type { Column, Row } from './region';

// Hands columns and rows to HiGHS.

const TIME_LIMIT_SECONDS = 60;
export const FAILED =
  'Der Vorschlag ließ sich nicht berechnen. Bitte die Betten von Hand zuteilen.';

function matrixOf(columns: readonly Column[], rows: readonly Row[]): SparseMatrix {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const column of columns) {
    starts.push(indices.push(...column.rows));
    values.push(...column.factors);
  }
  return {
    format: 'csc',
    numCols: columns.length,
    numRows: rows.length,
    starts: new Int32Array(starts),
    indices: new Int32Array(indices),
    values: new Float64Array(values),
  };
}

export function addColumns(model: Model, columns: readonly Column[], rows: readonly Row[]): void {
  model.addCols({
    cost: new Float64Array(columns.map(({ cost }) => cost)),
    lower: new Float64Array(columns.map(({ lower }) => lower)),
    upper: new Float64Array(columns.map(({ upper }) => upper)),
    matrix: matrixOf(columns, rows),
  });
}

export function load(model: Model, columns: readonly Column[], rows: readonly Row[]): void {
  model.options.set({ output_flag: false, time_limit: TIME_LIMIT_SECONDS });
  model.passModel({
    numCols: columns.length,
    numRows: rows.length,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: matrixOf(columns, rows),
  });
}

/** Solves the model, and says whether it has a solution. */
export function run(highs: Highs, model: Model): boolean {
  const { optimal, infeasible } = highs.constants.modelStatus;
  const status = model.run().modelStatus;
  if (status !== optimal && status !== infeasible) throw new Refusal(FAILED);
  return status === optimal;
}

export function valuesOf(model: Model, columns: readonly Column[]): Map<Column, number> {
  const { colValue } = model.getSolution();
  return new Map(columns.map((column, index) => [column, colValue[index] ?? 0]));
}
