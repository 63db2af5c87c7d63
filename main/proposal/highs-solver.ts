import loadHighs from 'highs';
import type { Programme, Solver } from '../../shared/proposal/programme';
import { Refusal } from '../../shared/record/refusal';

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type Model = ReturnType<Highs['createModel']>;

const TIME_LIMIT_SECONDS = 60;
const WHOLE = 1e-6;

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

/**
 * Each aim is first solved without integrality, from the basis of the one before. That optimum is
 * nearly always whole, and is then the exact one; only otherwise does branch and bound run.
 */
function solveWith(highs: Highs, model: Model, programme: Programme): number[] {
  const all = { kind: 'range', from: 0, to: programme.columns - 1 } as const;
  const run = (): Float64Array => {
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal) {
      throw new Refusal(
        'Der Vorschlag ließ sich nicht berechnen. Bitte die Betten von Hand zuteilen.',
      );
    }
    return model.getSolution().colValue;
  };
  load(model, programme);

  let values: number[] = [];
  for (const { columns, costs } of programme.objectives) {
    const dense = new Float64Array(programme.columns);
    columns.forEach((column, index) => (dense[column] = costs[index] ?? 0));
    model.changeColsCost(all, dense);
    let solution = run();
    if (solution.some((value) => Math.abs(value - Math.round(value)) > WHOLE)) {
      model.changeColsIntegrality(
        all,
        new Int32Array(programme.columns).fill(highs.constants.variableType.integer),
      );
      if (values.length > 0) model.setSolution({ colValue: values });
      solution = run();
      model.clearIntegrality();
    }
    values = Array.from(solution, Math.round);
    const best = values.reduce((total, value, column) => total + value * (dense[column] ?? 0), 0);
    model.addRow(-Infinity, best, { indices: columns, values: costs });
  }
  return values;
}

let loading: Promise<Highs> | undefined;

/** Solves on the calling thread. */
export const solveWithHighs: Solver = async (programme) => {
  const highs = await (loading ??= loadHighs());
  return highs.withModel((model) => solveWith(highs, model, programme));
};
