import { hasAnyone } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { SCENE } from '../sections/section';
import { presentSituation, type Figure } from './figures';
import { lastPollAt } from './poll-clock';
import { hasVehicles, vehicleFigures, type VehicleFigure } from './vehicle-figures';

export interface PollItem {
  readonly name: string;
  readonly radioGroup: string;
  /** When the figure was true; nothing if there has been no report. */
  readonly reportedAt: number | undefined;
  readonly due: boolean;
}

function isStale(state: IncidentState, reportedAt: number | undefined, now: number): boolean {
  return reportedAt === undefined || reportedAt < lastPollAt(state, now);
}

/** Nobody reports from an empty Schadengebiet, so it is only asked while it holds an estimate. */
export function pollOfFigure(
  state: IncidentState,
  { section, reportedAt, counts }: Figure,
  now: number,
): PollItem {
  const polled = section === SCENE || section.dissolved ? hasAnyone(counts) : true;
  const { name, radioGroup } = section;
  return { name, radioGroup, reportedAt, due: polled && isStale(state, reportedAt, now) };
}

export function pollOfVehicles(state: IncidentState, figure: VehicleFigure, now: number): PollItem {
  const { name, section, reportedAt, basis } = figure;
  const polled = section !== undefined || (basis === 'count' && hasVehicles(figure));
  const radioGroup = section?.radioGroup ?? '';
  return { name, radioGroup, reportedAt, due: polled && isStale(state, reportedAt, now) };
}

/** Who has not reported since the last full quarter hour. */
export function dueForPoll(state: IncidentState, now: number): PollItem[] {
  return [
    ...presentSituation(state).rows.map((row) => pollOfFigure(state, row, now)),
    ...vehicleFigures(state).map((row) => pollOfVehicles(state, row, now)),
  ].filter(({ due }) => due);
}

/**
 * The row of the Lagetabelle to begin with: the first section that is due, or else the one heard
 * from longest ago. Never the Schadengebiet, where a section's count would replace the estimate.
 */
export function rowToPoll(state: IncidentState, now: number): Figure | VehicleFigure | undefined {
  const rows = [
    ...presentSituation(state)
      .rows.filter(({ section }) => section !== SCENE)
      .map((row) => ({ row, ...pollOfFigure(state, row, now) })),
    ...vehicleFigures(state)
      .filter(({ section }) => section !== undefined)
      .map((row) => ({ row, ...pollOfVehicles(state, row, now) })),
  ];
  const [oldest] = rows.toSorted((a, b) => (a.reportedAt ?? 0) - (b.reportedAt ?? 0));
  return (rows.find(({ due }) => due) ?? oldest)?.row;
}
