import { lastFullQuarter } from '../../base/time/durations';
import { hasAnyone } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { SCENE } from '../sections/section';
import { presentSituation, type Figure } from './figures';
import { hasVehicles, vehicleFigures, type VehicleFigure } from './vehicle-figures';

export interface PollItem {
  readonly name: string;
  readonly radioGroup: string;
  /** When the figure was true; nothing if there has been no report. */
  readonly reportedAt: number | undefined;
  readonly due: boolean;
}

function isStale(reportedAt: number | undefined, now: number): boolean {
  return reportedAt === undefined || reportedAt < lastFullQuarter(now);
}

/** Nobody reports from an empty Schadengebiet, so it is only asked while it holds an estimate. */
export function pollOfFigure({ section, reportedAt, counts }: Figure, now: number): PollItem {
  const polled = section === SCENE || section.dissolved ? hasAnyone(counts) : true;
  const { name, radioGroup } = section;
  return { name, radioGroup, reportedAt, due: polled && isStale(reportedAt, now) };
}

export function pollOfVehicles(figure: VehicleFigure, now: number): PollItem {
  const { name, section, reportedAt, basis } = figure;
  const polled = section !== undefined || (basis === 'count' && hasVehicles(figure));
  const radioGroup = section?.radioGroup ?? '';
  return { name, radioGroup, reportedAt, due: polled && isStale(reportedAt, now) };
}

/** Who has not reported since the last full quarter hour. */
export function dueForPoll(state: IncidentState, now: number): PollItem[] {
  return [
    ...presentSituation(state).rows.map((row) => pollOfFigure(row, now)),
    ...vehicleFigures(state).map((row) => pollOfVehicles(row, now)),
  ].filter(({ due }) => due);
}
