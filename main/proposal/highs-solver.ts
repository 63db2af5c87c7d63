import loadHighs from 'highs';
import type { Programme, Solver } from '../../shared/proposal/programme';
import { Refusal } from '../../shared/record/refusal';

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type Model = ReturnType<Highs['createModel']>;
type Solution = ReturnType<Model['getSolution']>;

const TIME_LIMIT_SECONDS = 60;
const TOLERANCE = 1e-6;

function load(model: Model, { columns, limits }: Programme): void {
  model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: TIME_LIMIT_SECONDS });
  model.addVars(new Float64Array(columns), new Float64Array(columns).fill(Infinity));
  const starts = [0];
  for (const row of limits) starts.push((starts.at(-1) ?? 0) + row.columns.length);
  const indices = Int32Array.from(limits.flatMap((row) => row.columns));
  model.addRows({
    lower: new Float64Array(limits.length).fill(-Infinity),
    upper: Float64Array.from(limits, ({ limit }) => limit),
    matrix: {
      format: 'csr',
      numRows: limits.length,
      numCols: columns,
      starts: Int32Array.from(starts),
      indices,
      values: new Float64Array(indices.length).fill(1),
    },
  });
}

const isWhole = (values: Float64Array): boolean =>
  values.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE);

const nonZero = (duals: Float64Array): number[] =>
  [...duals.keys()].filter((index) => Math.abs(duals[index] ?? 0) > TOLERANCE);

/**
 * Keeps only the solutions that are as good as `relaxed`, by complementary slackness. A row for the
 * aim would do the same, but makes later relaxations fractional and ten times as slow.
 */
function keepOptimal(model: Model, relaxed: Solution): void {
  const costly = nonZero(relaxed.colDual);
  const zeros = costly.map(() => 0);
  if (costly.length > 0) model.changeColsBounds({ kind: 'set', indices: costly }, zeros, zeros);
  const tight = nonZero(relaxed.rowDual);
  const limits = tight.map((row) => Math.round(relaxed.rowValue[row] ?? 0));
  if (tight.length > 0) model.changeRowsBounds({ kind: 'set', indices: tight }, limits, limits);
}

/**
 * Each aim is first solved without integrality, from the basis of the one before. That optimum is
 * usually whole, and is then the exact one; only otherwise does branch and bound run.
 */
function solveWith(highs: Highs, model: Model, programme: Programme): number[] {
  const all = { kind: 'range', from: 0, to: programme.columns - 1 } as const;
  const integers = new Int32Array(programme.columns).fill(highs.constants.variableType.integer);
  const run = (): Solution => {
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal) {
      throw new Refusal(
        'Der Vorschlag ließ sich nicht berechnen. Bitte die Betten von Hand zuteilen.',
      );
    }
    return model.getSolution();
  };
  load(model, programme);

  let values: number[] = [];
  for (const { columns, costs } of programme.objectives) {
    const dense = new Float64Array(programme.columns);
    columns.forEach((column, index) => (dense[column] = costs[index] ?? 0));
    model.changeColsCost(all, dense);
    const relaxed = run();
    const bound = model.getObjectiveValue();
    let { colValue } = relaxed;
    if (!isWhole(colValue)) {
      model.changeColsIntegrality(all, integers);
      ({ colValue } = run());
      model.clearIntegrality();
    }
    values = Array.from(colValue, Math.round);
    const best = values.reduce((total, value, column) => total + value * (dense[column] ?? 0), 0);
    if (best - bound < TOLERANCE) keepOptimal(model, relaxed);
    else model.addRow(-Infinity, best, { indices: columns, values: costs });
  }
  return values;
}

let loading: Promise<Highs> | undefined;

/** Solves on the calling thread. */
export const solveWithHighs: Solver = async (programme) => {
  const highs = await (loading ??= loadHighs());
  return highs.withModel((model) => solveWith(highs, model, programme));
};
