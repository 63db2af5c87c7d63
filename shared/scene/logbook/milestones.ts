import type { IncidentState } from '../../engine/state';
import { stands, type Fact } from '../../record/facts';
import { formedSections, sectionName, treatsPatients } from '../sections/section';
import { transports } from '../transports/departure';

export const MILESTONES = [
  'command-taken',
  'care-secured',
  'transports-started',
  'last-transport',
  'scene-handed-over',
] as const;
export type Milestone = (typeof MILESTONES)[number];

export const MILESTONE_LABELS: Readonly<Record<Milestone, string>> = {
  'command-taken': 'Einsatzleitung übernommen',
  'care-secured': 'Versorgungssicherheit',
  'transports-started': 'Beginn der Transporte',
  'last-transport': 'Letzter Transport',
  'scene-handed-over': 'Einsatzstelle übergeben',
};

export interface MilestoneKey {
  readonly milestone: Milestone;
  /** Set for Versorgungssicherheit, which each section reaches by itself. */
  readonly sectionId: string | null;
}
export type MilestoneFact = Fact & MilestoneKey;

export function describeMilestone(state: IncidentState, key: MilestoneKey): string {
  const section = key.sectionId === null ? '' : ` ${sectionName(state, key.sectionId)}`;
  return MILESTONE_LABELS[key.milestone] + section;
}

export function milestoneReached(
  state: IncidentState,
  milestone: Milestone,
  sectionId: string | null,
): MilestoneFact | undefined {
  return state.milestones.find(
    (fact) => fact.milestone === milestone && fact.sectionId === sectionId && stands(state, fact),
  );
}

/** When it was reached, where the record already shows that. */
export function evidentTime(state: IncidentState, milestone: Milestone): number | undefined {
  if (milestone === 'last-transport') return transports(state).at(-1)?.departure.at;
  return milestone === 'transports-started' ? transports(state)[0]?.departure.at : undefined;
}

export interface MilestoneRow extends MilestoneKey {
  readonly label: string;
  readonly reached: MilestoneFact | undefined;
}

/** Every milestone that this incident has or can have, in their usual order. */
export function milestoneRows(state: IncidentState): MilestoneRow[] {
  const treating = formedSections(state).filter(
    (section) =>
      (treatsPatients(section) && !section.dissolved) ||
      milestoneReached(state, 'care-secured', section.id),
  );
  return MILESTONES.flatMap((milestone) => {
    const sectionIds = milestone === 'care-secured' ? treating.map(({ id }) => id) : [null];
    return sectionIds.map((sectionId) => ({
      milestone,
      sectionId,
      label: describeMilestone(state, { milestone, sectionId }),
      reached: milestoneReached(state, milestone, sectionId),
    }));
  });
}
