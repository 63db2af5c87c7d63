import type { IncidentState } from '../../engine/state';
import { problemOf } from './problem-of';
import type { Solver } from './programme';
import type { Proposal } from './proposal';
import { solveProblem } from './solve-problem';

/** Both steps on one thread. A station leaves the second to a worker. */
export async function propose(state: IncidentState, solve: Solver): Promise<Proposal> {
  return await solveProblem(problemOf(state), solve);
}
