import { randomUUID } from 'node:crypto';
import { bundledPlan } from '../../main/intake/plans';
import { writeNewIncident } from '../../main/storage/new-incident';
import { readExercise } from '../../shared/engine/exercises/exercise';
import { playExercise } from '../../shared/engine/exercises/play';

/** Writes an exercise with these steps to a file, then the further commands. */
export function writeIncident(
  path,
  steps,
  { commands = [], start = '2026-03-14T14:00:00+01:00' } = {},
) {
  const exercise = readExercise(
    JSON.stringify({ format: 'elw-exercise/1', title: 'Probe', start, steps }),
  );
  return writeNewIncident(path, (writer) => {
    playExercise(writer, exercise, { incidentId: randomUUID(), plan: bundledPlan('rkish') });
    for (const command of commands) {
      const submission = { id: randomUUID(), author: 'Test', position: '', command };
      const outcome = writer.submit(submission, { now: writer.state.lastRecordedAt });
      if (outcome.status !== 'saved') throw new Error(JSON.stringify(outcome));
    }
  });
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
