import type { IncidentState } from '../../engine/state';
import type { Command } from '../../record/define-command';
import { insertFact, type Fact } from '../../record/facts';
import { put, remove } from '../../record/undo';

export interface Remedy {
  readonly label: string;
  readonly command: Command;
}

/** Entries that cannot both hold, mostly from two stations. It is derived, so every station shows the same. */
export interface Conflict {
  readonly key: string;
  readonly title: string;
  readonly advice: string;
  /** The entries that clash. */
  readonly lineIds: readonly string[];
  readonly remedies: readonly Remedy[];
  /** The wording for leaving it as it is, where that is possible. */
  readonly acceptable?: string;
  /** Whether striking one of the entries is a way out. */
  readonly byStriking?: true;
}

export interface ConflictsState {
  /** By the conflict's key. */
  readonly acceptedConflicts: Map<string, Fact[]>;
}

export function emptyConflicts(): ConflictsState {
  return { acceptedConflicts: new Map() };
}

/** Merges a duplicate section, hospital or vehicle: its creation becomes an update of the kept one. */
export function foldTwin(state: IncidentState, droppedId: string, keptId: string): void {
  const { sections, hospitals, vehicles } = state;
  const hospital = hospitals.get(keptId);
  const vehicle = vehicles.get(keptId);
  if (sections.has(keptId)) remove(sections, droppedId);
  if (hospital) {
    const twin = hospitals.get(droppedId);
    for (const capacity of twin?.capacities ?? []) insertFact(hospital.capacities, capacity);
    put(hospitals, keptId, {
      ...hospital,
      minutes: hospital.minutes ?? twin?.minutes ?? null,
      flightMinutes: hospital.flightMinutes ?? twin?.flightMinutes ?? null,
      site: hospital.site.place || !twin?.site.place ? hospital.site : twin.site,
      level: hospital.level ?? twin?.level ?? null,
      childrenOnly: hospital.childrenOnly ?? twin?.childrenOnly ?? null,
    });
    remove(hospitals, droppedId);
  }
  if (vehicle) {
    for (const status of vehicles.get(droppedId)?.statuses ?? [])
      insertFact(vehicle.statuses, status);
    for (const crew of vehicles.get(droppedId)?.crews ?? []) insertFact(vehicle.crews, crew);
    remove(vehicles, droppedId);
  }
}
