import type { Task } from '../../base/roles';
import type { IncidentState } from '../../engine/state';
import type { Warning } from '../../record/event';
import { holderOf, stationName, TASK_LABELS } from './roster';

/** `needed` has, for each event, the tasks whose holders may record it: none for what is everyone's. */
export function taskWarning(
  state: IncidentState,
  needed: readonly (readonly Task[])[],
  station: string | undefined,
): Warning[] {
  if (station === undefined || state.roster.size === 0) return [];
  const isOthers = (task: Task): boolean => holderOf(state, task) !== station;
  const task = needed.find((tasks) => tasks.length > 0 && tasks.every(isOthers))?.[0];
  if (!task) return [];
  const holder = stationName(state, holderOf(state, task));
  return [
    {
      code: 'task-of-another',
      message: `Die Aufgabe ${TASK_LABELS[task]} führt ${holder}. Die Leitung kann sie übernehmen, unter „Verbund“.`,
    },
  ];
}
