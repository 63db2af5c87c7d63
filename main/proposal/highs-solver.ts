import loadHighs, { type Highs } from 'highs';
import { Refusal } from '../../shared/base/refusal';
import type { Programme, Solver } from '../../shared/coordination/proposal/programme';
import { FAILED } from './highs-model';
import { costOf, Region, TOLERANCE, type Values } from './region';
import { relax, type Relaxed } from './relaxation';
import { wholeOptimum } from './whole-optimum';

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TOLERANCE;
const divisorOf = (a: number, b: number): number => (b === 0 ? Math.abs(a) : divisorOf(b, a % b));

/**
 * Solves the stages in turn, each first without integrality. A fractional optimum with a whole value
 * is trusted to be within reach, which a whole solution of a later stage proves. Branch and bound
 * runs only where there is none. Returns nothing where the region holds no whole solution.
 */
function solveInTurn(
  highs: Highs,
  region: Region,
  [stage, ...later]: Programme,
  last?: Relaxed,
): Values | undefined {
  if (!stage) return new Map();
  const relaxed = relax(highs, region, region.extend(stage), last);
  if (!relaxed) return undefined;
  const bound = costOf(relaxed.values);
  const goOnFrom = (best: Values): Values | undefined => {
    if (later.length === 0) return best;
    const gap = costOf(best) - bound;
    region.keepWithin(relaxed.prices, gap);
    if (gap > TOLERANCE) region.limit(stage.aim, costOf(best));
    return solveInTurn(highs, region, later, relaxed);
  };

  if ([...relaxed.values.values()].every(isWhole)) return goOnFrom(relaxed.values);
  if (later.length > 0 && isWhole(bound / stage.aim.factors.reduce(divisorOf))) {
    const undo = region.checkpoint();
    const trusted = goOnFrom(relaxed.values);
    if (trusted) return trusted;
    undo();
  }
  const whole = wholeOptimum(highs, region, relaxed.values);
  return whole && goOnFrom(whole);
}

let loading: Promise<Highs> | undefined;

/** Solves on the calling thread. */
export const solveWithHighs: Solver = async (programme) => {
  const highs = await (loading ??= loadHighs());
  const region = new Region();
  const values = solveInTurn(highs, region, programme);
  if (!values) throw new Refusal(FAILED);
  return region.columns.map((column) => Math.round(values.get(column) ?? 0));
};
