import { z } from 'zod';
import { optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { afterChanges, type Change } from '../../record/changes';
import { latest, standing, type Fact } from '../../record/facts';
import { activeSections, SCENE } from '../../scene/sections/section';

export const SAFE_DISTANCE_KM = 1.5;

export const lebeFactsSchema = z.strictObject({
  red: optionalText,
  yellow: optionalText,
  green: optionalText,
  staging: optionalText,
  stagingKm: z.string().regex(/^(\d{1,3}([.,]\d{1,2})?)?$/, 'Bitte in Kilometern, etwa 1,8.'),
});
export type LebeFacts = z.infer<typeof lebeFactsSchema>;

export const LEBE_LABELS: Readonly<LebeFacts> = {
  red: 'Roter Bereich',
  yellow: 'Gelber Bereich',
  green: 'Grüner Bereich',
  staging: 'Sicherer Bereitstellungsraum',
  stagingKm: 'Abstand in km',
};

export interface Mayday extends Fact {
  readonly from: string;
  readonly text: string;
}

export interface Evac extends Fact {
  readonly text: string;
  /** The sections and handover points that are to withdraw. */
  readonly units: readonly { readonly id: string; readonly name: string }[];
}

export const EVAC_ANSWERS = ['acknowledged', 'out'] as const;
export type EvacAnswer = (typeof EVAC_ANSWERS)[number];
export const EVAC_ANSWER_LABELS: Readonly<Record<EvacAnswer, string>> = {
  acknowledged: 'Quittiert',
  out: 'Bereich verlassen',
};

export interface LebeState {
  readonly lebeChanges: Change<LebeFacts>[];
  /** Released by the two leaders named, or closed again. */
  readonly yellowReleases: (Fact & { readonly by: { police: string; own: string } | null })[];
  readonly handoverPoints: (Fact & { readonly name: string })[];
  readonly maydays: Mayday[];
  readonly evacs: Evac[];
  /** By the id of the Evac. */
  readonly evacAnswers: Map<string, (Fact & { unitId: string; answer: EvacAnswer })[]>;
  /** By the id of the Mayday or Evac. */
  readonly alarmEnds: Map<string, Fact[]>;
}

export function emptyLebe(): LebeState {
  return {
    lebeChanges: [],
    yellowReleases: [],
    handoverPoints: [],
    maydays: [],
    evacs: [],
    evacAnswers: new Map(),
    alarmEnds: new Map(),
  };
}

export function lebeFacts(state: IncidentState): LebeFacts {
  const atFirst = { red: '', yellow: '', green: '', staging: '', stagingKm: '' };
  return afterChanges(state, atFirst, state.lebeChanges);
}

export function isLebe(state: IncidentState): boolean {
  return [state.lebeChanges, state.yellowReleases, state.handoverPoints].some((facts) =>
    latest<Fact>(state, facts),
  );
}

export function isTooNear(kilometres: string): boolean {
  return kilometres !== '' && Number(kilometres.replace(',', '.')) < SAFE_DISTANCE_KM;
}

export function yellowRelease(
  state: IncidentState,
): (Fact & { police: string; own: string }) | undefined {
  const release = latest(state, state.yellowReleases);
  return release?.by ? { ...release, ...release.by } : undefined;
}

function unended<Alarm extends Fact>(state: IncidentState, alarms: readonly Alarm[]): Alarm[] {
  return standing(state, alarms).filter(({ id }) => !latest(state, state.alarmEnds.get(id) ?? []));
}

export const openMaydays = (state: IncidentState): Mayday[] => unended(state, state.maydays);
export const runningEvacs = (state: IncidentState): Evac[] => unended(state, state.evacs);

export interface EvacRow extends Record<EvacAnswer, Fact | undefined> {
  readonly id: string;
  readonly name: string;
}

/** Whoever reports having left has heard the call, too. */
export function evacRows(state: IncidentState, evac: Evac): EvacRow[] {
  const answers = standing(state, state.evacAnswers.get(evac.id) ?? []);
  return evac.units.map((unit) => {
    const unitAnswers = answers.filter(({ unitId }) => unitId === unit.id);
    return {
      ...unit,
      acknowledged: unitAnswers[0],
      out: unitAnswers.find(({ answer }) => answer === 'out'),
    };
  });
}

/** Those whom an Evac can concern. */
export function evacUnits(state: IncidentState): { id: string; name: string }[] {
  const units = [...standing(state, state.handoverPoints), ...activeSections(state)];
  return [...units, SCENE].map(({ id, name }) => ({ id, name }));
}

export function describeAlarms(state: IncidentState): string {
  return joined([
    runningEvacs(state).length > 0 && 'EVAC',
    openMaydays(state).length > 0 && 'MAYDAY',
  ]);
}
