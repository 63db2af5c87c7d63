import type { Task } from '../../base/roles';
import type { IncidentState } from '../../engine/state';
import { latest, type Fact } from '../../record/facts';

export const TASK_LABELS: Readonly<Record<Task, string>> = {
  transport: 'Transportorganisation',
  'vehicle-area': 'Rettungsmittelhalteplatz',
  'loading-zone': 'Ladezone',
};

export interface RosterState {
  /** The names of the stations that work the incident, by id, in the order they were named. */
  readonly roster: Map<string, string>;
  /** By task, in the order of the record: a handover holds from its entry on. */
  readonly handovers: Map<string, (Fact & { readonly stationId: string })[]>;
}

export function emptyRoster(): RosterState {
  return { roster: new Map(), handovers: new Map() };
}

export function stationName(state: IncidentState, stationId: string | undefined): string {
  return state.roster.get(stationId ?? '') ?? 'ein anderer ELW';
}

/** The station that opened the incident, if it is known. */
export function founderOf(state: IncidentState): string | undefined {
  return [...state.logs.values()][0]?.station;
}

/** The founder first, even where a copy's station was put on the roster before it. */
export function bySeniority(state: IncidentState): string[] {
  const founder = founderOf(state);
  const enlisted = [...state.roster.keys()];
  return founder && state.roster.has(founder) ? [...new Set([founder, ...enlisted])] : enlisted;
}

/** At first the first station holds all. Halteplatz and Ladezone go with the transports until handed over. */
export function holderOf(state: IncidentState, task: Task): string | undefined {
  const handed = latest(state, state.handovers.get(task) ?? [])?.stationId;
  return handed ?? (task === 'transport' ? bySeniority(state)[0] : holderOf(state, 'transport'));
}

/** A station's rank by time of joining, lowest first. The first station's clock is the incident's. */
export function seniorityOf(state: IncidentState, stationId: string): number {
  if (stationId === founderOf(state)) return 0;
  const place = bySeniority(state).indexOf(stationId);
  return place < 0 ? Infinity : place + 1;
}

export function lastEntryOf(state: IncidentState, stationId: string): number {
  const ends = [...state.logs.values()].filter(({ station }) => station === stationId);
  return Math.max(0, ...ends.map(({ recordedAt }) => recordedAt));
}
