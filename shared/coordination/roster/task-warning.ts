import { z } from 'zod';
import type { IncidentState } from '../../engine/state';
import type { NewEvent, Warning } from '../../record/event';
import { holderOf, stationName, TASK_LABELS, type Task } from './roster';

const TRANSPORTS =
  /^(hospital-|capacity-|allotment-|bed-reserved|transport-|queue-changed|unused-beds)/;
const reported = z.object({ status: z.string() });

/** The tasks whose holders may record this. None for what is everyone's. */
function tasksOf({ type, data }: NewEvent): Task[] {
  if (TRANSPORTS.test(type)) return ['transport'];
  if (type.startsWith('patient-departed/')) return ['transport', 'loading-zone'];
  if (!type.startsWith('vehicle-status-')) return [];
  const status = reported.safeParse(data).data?.status;
  if (status === 'loading') return ['loading-zone'];
  return status === 'called-off'
    ? ['vehicle-area', 'transport', 'loading-zone']
    : status === 'waiting'
      ? ['vehicle-area']
      : [];
}

export function taskWarning(
  state: IncidentState,
  events: readonly NewEvent[],
  station: string | undefined,
): Warning[] {
  if (station === undefined || state.roster.size === 0) return [];
  const isOthers = (task: Task): boolean => holderOf(state, task) !== station;
  const task = events.map(tasksOf).find((tasks) => tasks.length > 0 && tasks.every(isOthers))?.[0];
  if (!task) return [];
  const holder = stationName(state, holderOf(state, task));
  return [
    {
      code: 'task-of-another',
      message: `Die Aufgabe ${TASK_LABELS[task]} führt ${holder}. Die Leitung kann sie übernehmen, unter „Verbund“.`,
    },
  ];
}
