import { z } from 'zod';
import { HOUR, SECOND } from '../../shared/base/time/durations';
import type { Problem } from '../../shared/coordination/proposal/problem';
import { problemOf } from '../../shared/coordination/proposal/problem-of';
import type { Proposal } from '../../shared/coordination/proposal/proposal';
import type { IncidentState } from '../../shared/engine/state';
import { JobWorker } from '../workers/job-worker';
import { rehearsal } from './rehearsal';

const REHEARSALS = 2;

/** Kept for a day, since loading the solver takes more time than solving. */
const worker = new JobWorker<Problem, Proposal>(
  'solver-worker',
  z.custom<Proposal>((proposal) => typeof proposal === 'object'),
  { idleTime: 24 * HOUR, youngHeap: 12 },
);

let requests = 0;
/** How many other jobs are using the solver's memory. */
let lent = 0;

/** The calling thread only reads the state. The model, the solving and the reasons are the worker's. */
export function proposeOffThread(state: IncidentState): Promise<Proposal> {
  requests++;
  return worker.run(problemOf(state));
}

/** Rehearses until the thread is wanted for something else. A failure shows then. */
export async function warmSolver(): Promise<void> {
  const before = requests;
  for (let round = 0; round < REHEARSALS && requests === before && lent === 0; round++)
    await worker.run(rehearsal(round)).catch(() => undefined);
}

/** Lends the solver's memory to other work. A proposal can still be had meanwhile, a little later. */
export async function withoutSolver<Result>(work: () => Promise<Result>): Promise<Result> {
  lent++;
  void worker.rest();
  try {
    return await work();
  } finally {
    lent--;
    // Not at once: the work's own memory is still being given back.
    setTimeout(() => void warmSolver(), 20 * SECOND).unref();
  }
}
