import { z } from 'zod';
import { optionalName } from '../../base/fields';
import type { IncidentState } from '../../engine/state';
import { afterChanges, type Change } from '../../record/changes';
import { latest, type Fact } from '../../record/facts';
import { sectionName } from '../../scene/sections/section';

/** The places in the command structure that are no section. */
export const POSTS = {
  dispatch: 'Leitstelle',
  orgl: 'OrgL',
  lna: 'LNA',
  elw: 'ELW',
  transport: 'Transportorganisation',
} as const;

export function unitName(state: IncidentState, unitId: string): string {
  return Object.entries(POSTS).find(([id]) => id === unitId)?.[1] ?? sectionName(state, unitId);
}

export const reachSchema = z.strictObject({
  leader: optionalName,
  callSign: optionalName,
  radioGroup: optionalName,
  phone: optionalName,
  shortDial: optionalName,
});
export type Reach = z.infer<typeof reachSchema>;

export const REACH_LABELS: Readonly<Record<keyof Reach, string>> = {
  leader: 'Leitung',
  callSign: 'Funkrufname',
  radioGroup: 'Rufgruppe',
  phone: 'Telefon',
  shortDial: 'Kurzwahl',
};

export interface CommunicationsState {
  /** By post or section. */
  readonly reachChanges: Map<string, Change<Reach>[]>;
  readonly tmoBlocks: (Fact & { readonly first: string })[];
}

export function emptyCommunications(): CommunicationsState {
  return { reachChanges: new Map(), tmoBlocks: [] };
}

const UNKNOWN: Reach = { leader: '', callSign: '', radioGroup: '', phone: '', shortDial: '' };

/** What people have entered. A section's leader and group, and the OrgL and LNA, are kept elsewhere. */
export function statedReach(state: IncidentState, unitId: string): Reach {
  const reach = afterChanges(state, UNKNOWN, state.reachChanges.get(unitId) ?? []);
  const section = state.sections.get(unitId);
  if (section) return { ...reach, leader: section.leader, radioGroup: section.radioGroup };
  return unitId === 'orgl' || unitId === 'lna'
    ? { ...reach, leader: state.details[unitId] }
    : reach;
}

/** The name of the block's group that ends in 0, or nothing while DMO is used. */
export const tmoBlock = (state: IncidentState): string =>
  latest(state, state.tmoBlocks)?.first ?? '';

/** The last digit of a name. What follows it, such as `_RD`, is the same throughout a block. */
export const LAST_DIGIT = /\d(?=\D*$)/;
