import { z } from 'zod';
import type { IncidentState } from '../../engine/state';
import { latest, type Fact } from '../../record/facts';

export const SOURCES = ['tetra', 'divera'] as const;
export type Source = (typeof SOURCES)[number];
export const SOURCE_LABELS: Readonly<Record<Source, string>> = {
  tetra: 'Funkgerät',
  divera: 'DIVERA',
};

/** A key of the Funkmeldesystem, or the radio's emergency button. */
export const fmsSchema = z.union([z.int().min(0).max(9), z.literal('emergency')]);
export type Fms = z.infer<typeof fmsSchema>;

const FMS_MEANINGS = [
  'dringender Sprechwunsch',
  'frei über Funk',
  'frei auf Wache',
  'Einsatz übernommen',
  'am Einsatzort',
  'Sprechwunsch',
  'nicht einsatzbereit',
  'Patient aufgenommen',
  'am Transportziel',
  'regional belegt',
];

export function describeFms(fms: Fms): string {
  return fms === 'emergency' ? 'Notruf' : `Status ${fms} (${FMS_MEANINGS[fms] ?? ''})`;
}

/** The most pressing first. */
export const CALL_URGENCIES = ['emergency', 'urgent', 'normal'] as const;
export type CallUrgency = (typeof CALL_URGENCIES)[number];
export const CALL_LABELS: Readonly<Record<CallUrgency, string>> = {
  emergency: 'Notruf',
  urgent: 'Dringender Sprechwunsch',
  normal: 'Sprechwunsch',
};

/** Nothing for a status that does not ask to speak. */
export function callUrgencyOf(fms: Fms): CallUrgency | undefined {
  if (fms === 'emergency') return 'emergency';
  if (fms === 0) return 'urgent';
  return fms === 5 ? 'normal' : undefined;
}

export interface HeardStatus extends Fact {
  readonly fms: number;
}

export interface HeardCall extends Fact {
  readonly from: string;
  readonly urgency: CallUrgency;
}

interface RadioName extends Fact {
  readonly name: string;
  readonly vehicleId: string | null;
}

export interface RadioState {
  /** By ISSI. */
  readonly radioNames: Map<string, RadioName[]>;
  /** By the vehicle's id. */
  readonly heardStatuses: Map<string, HeardStatus[]>;
  /** By the key of the caller's name. */
  readonly calls: Map<string, HeardCall[]>;
  /** By the id of a call, or of a status that prompts for a departure. */
  readonly settlements: Map<string, Fact[]>;
}

export function emptyRadio(): RadioState {
  return {
    radioNames: new Map(),
    heardStatuses: new Map(),
    calls: new Map(),
    settlements: new Map(),
  };
}

/** What the crew has named a radio in this incident. A vehicle's radio follows its call sign. */
export function radioName(state: IncidentState, issi: string): string | undefined {
  const named = latest(state, state.radioNames.get(issi) ?? []);
  return state.vehicles.get(named?.vehicleId ?? '')?.callSign ?? named?.name;
}

export function isSettled(state: IncidentState, { id }: Pick<Fact, 'id'>): boolean {
  return latest(state, state.settlements.get(id) ?? []) !== undefined;
}
