import { z } from 'zod';
import { id } from '../../base/fields';
import { isPosition, POSITION_LABELS } from '../../base/positions';
import { ROLES, type AccessRole } from '../../base/roles';
import type { SectionKind } from '../../base/section-kinds';
import { sectionName } from '../../scene/sections/section';
import type { IncidentState } from '../state';

export const ROLE_LABELS: Readonly<Record<AccessRole, string>> = {
  ...POSITION_LABELS,
  section: 'Abschnitt',
  'vehicle-area': 'Rettungsmittelhalteplatz',
  'loading-zone': 'Ladezone',
  display: 'Anzeige',
  station: 'Anderer ELW',
};

/** What a paired device may do, in one incident. The station's own window needs none. */
export const grantSchema = z
  .strictObject({ role: z.enum(ROLES), sectionId: id.optional() })
  .refine(
    ({ role, sectionId }) => (role === 'section') === (sectionId !== undefined),
    'Bitte den Abschnitt wählen.',
  );
export type Grant = z.infer<typeof grantSchema>;

/** It follows the section when that is joined with its twin. */
export function sectionOf(state: IncidentState, { sectionId }: Grant): string | undefined {
  return state.amendments.aliases.get(sectionId ?? '') ?? sectionId;
}

export function grantLabel(state: IncidentState, grant: Grant): string {
  const sectionId = sectionOf(state, grant);
  return sectionId === undefined ? ROLE_LABELS[grant.role] : sectionName(state, sectionId);
}

/** What stands on its entries as their position. */
export function positionOfGrant(state: IncidentState, grant: Grant): string {
  return isPosition(grant.role) ? grant.role : grantLabel(state, grant);
}

const KINDS_SPOKEN_FOR: Readonly<Partial<Record<AccessRole, readonly SectionKind[]>>> = {
  'vehicle-area': ['rettungsmittelhalteplatz', 'bereitstellungsraum'],
  'loading-zone': ['ladezone', 'pufferzone'],
};

/** The sections that a seat outside the ELW speaks for. */
export function sectionsOfGrant(state: IncidentState, grant: Grant): string[] {
  const sectionId = sectionOf(state, grant);
  if (sectionId !== undefined) return [sectionId];
  const kinds = KINDS_SPOKEN_FOR[grant.role] ?? [];
  return [...state.sections.values()]
    .filter((section) => kinds.some((kind) => kind === section.kind))
    .map((section) => section.id);
}
