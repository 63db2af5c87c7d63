import loadHighs from 'highs';
import { Refusal } from '../../shared/base/refusal';
import type { Programme, Solver, Terms } from '../../shared/coordination/proposal/programme';
import { Region, type Remainder } from './region';

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type Solution = ReturnType<ReturnType<Highs['createModel']>['getSolution']>;

const TIME_LIMIT_SECONDS = 60;
const TOLERANCE = 1e-6;
const FAILED = 'Der Vorschlag ließ sich nicht berechnen. Bitte die Betten von Hand zuteilen.';

/** Nothing where the remainder has no solution. */
function optimum(highs: Highs, remainder: Remainder, whole: boolean): Solution | undefined {
  const { columns, rows, uppers, costs, rowLowers, rowUppers, starts, indices, factors } =
    remainder;
  const { modelStatus, variableType } = highs.constants;
  const all = { kind: 'range', from: 0, to: columns.length - 1 } as const;
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: TIME_LIMIT_SECONDS });
    // The heuristic costs more than it gains, and so does presolve until most rows are equations.
    const equations = rowLowers.filter((lower, index) => lower === rowUppers[index]).length;
    const presolve = equations > rows.length / 2 ? 'on' : 'off';
    // Nearly every factor is 1 or -1, so there is nothing to scale.
    const relaxed = { presolve, simplex_scale_strategy: 0 };
    model.options.set(whole ? { mip_heuristic_run_feasibility_jump: false } : relaxed);
    model.addVars(new Float64Array(columns.length), uppers);
    model.changeColsCost(all, costs);
    if (whole)
      model.changeColsIntegrality(all, new Int32Array(columns.length).fill(variableType.integer));
    const shape = { format: 'csr', numRows: rows.length, numCols: columns.length } as const;
    if (rows.length > 0)
      model.addRows({
        lower: rowLowers,
        upper: rowUppers,
        matrix: { ...shape, starts, indices, values: factors },
      });
    const status = model.run().modelStatus;
    if (status === modelStatus.infeasible) return undefined;
    if (status !== modelStatus.optimal) throw new Refusal(FAILED);
    return model.getSolution();
  });
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TOLERANCE;
const valueOf = ({ columns, factors }: Terms, values: readonly number[]): number =>
  columns.reduce(
    (total, column, index) => total + (values[column] ?? 0) * (factors[index] ?? 0),
    0,
  );
const divisorOf = (a: number, b: number): number => (b === 0 ? Math.abs(a) : divisorOf(b, a % b));

/**
 * Keeps the solutions that are within `gap` of the relaxed optimum, by its duals: a column or row
 * whose price is above the gap cannot move. With no gap that is all, and no row for the aim is needed,
 * which would make later relaxations fractional and ten times as slow.
 */
function keepWithin(
  region: Region,
  { columns, rows }: Remainder,
  relaxed: Solution,
  gap: number,
): void {
  const isBound = (price: number | undefined): boolean => Math.abs(price ?? 0) > gap + TOLERANCE;
  columns.forEach((column, index) => {
    if (isBound(relaxed.colDual[index]))
      region.settle(column, Math.round(relaxed.colValue[index] ?? 0));
  });
  rows.forEach((row, index) => {
    if (isBound(relaxed.rowDual[index])) region.tighten(row);
  });
}

/**
 * Each aim is first solved without integrality, and branch and bound runs only where that optimum is
 * not whole. If `trusting`, a fractional optimum with a whole value is taken to be within reach: a
 * whole solution of a later aim proves it. Returns nothing where that trust was misplaced.
 */
function solveInTurn(highs: Highs, programme: Programme, trusting: boolean): number[] | undefined {
  const region = new Region();
  let values: number[] = [];
  for (const stage of programme) {
    const { aim } = stage;
    region.extend(stage);
    const remainder = region.remainder(aim);
    const isLast = stage === programme.at(-1);
    if (
      remainder.columns.length === 0 ||
      (!isLast && remainder.costs.every((cost) => cost === 0))
    ) {
      values = region.valuesOf(remainder, new Float64Array());
      continue;
    }
    const relaxed = optimum(highs, remainder, false);
    if (!relaxed) return undefined;
    values = region.valuesOf(remainder, relaxed.colValue);
    const bound = valueOf(aim, values);
    const trusted = trusting && !isLast && isWhole(bound / aim.factors.reduce(divisorOf));
    let gap = 0;
    if (!trusted && !values.every(isWhole)) {
      const whole = optimum(highs, remainder, true);
      if (!whole) return undefined;
      values = region.valuesOf(remainder, whole.colValue.map(Math.round));
      gap = valueOf(aim, values) - bound;
    }
    keepWithin(region, remainder, relaxed, gap);
    if (gap > TOLERANCE) region.limit(aim, valueOf(aim, values));
  }
  return values.map(Math.round);
}

let loading: Promise<Highs> | undefined;

/** Solves on the calling thread. */
export const solveWithHighs: Solver = async (programme) => {
  const highs = await (loading ??= loadHighs());
  const values = solveInTurn(highs, programme, true) ?? solveInTurn(highs, programme, false);
  if (!values) throw new Refusal(FAILED);
  return values;
};
