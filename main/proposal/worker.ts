import { z } from 'zod';
import type { Problem } from '../../shared/coordination/proposal/problem';
import { solveProblem } from '../../shared/coordination/proposal/solve-problem';
import { answerJobs } from '../workers/answer-jobs';
import { giveWay } from '../workers/give-way';
import { compactHeap } from '../workers/heap';
import { solveWithHighs } from './highs-solver';

/** Patients times hospitals. From here on a proposal takes long, and leaves much garbage. */
const LARGE = 50_000;

const problemSchema = z.custom<Problem>((problem) => typeof problem === 'object');

answerJobs(problemSchema, async (problem) => {
  const isLarge = problem.waiting.length * problem.supplies.length > LARGE;
  if (isLarge) giveWay();
  const proposal = await solveProblem(problem, solveWithHighs);
  if (isLarge) setImmediate(compactHeap);
  return proposal;
});
