import { z } from 'zod';
import { countOrZero, id } from '../../base/fields';
import { counted, joined } from '../../base/text/phrases';
import type { Beds } from '../../base/triage/categories';
import type { Fact } from '../../record/facts';
import { strengthSchema, type Strength } from '../vehicles/strength';

export const STAFF_KINDS = ['physicians', 'paramedics', 'emts', 'helpers'] as const;
export const STAFF_LABELS = {
  physicians: 'Notärzte',
  paramedics: 'NotSan',
  emts: 'RettSan',
  helpers: 'SanHelfer',
} as const;

export const staffSchema = z.strictObject({
  physicians: countOrZero,
  /** NotSan and RettAss. */
  paramedics: countOrZero,
  emts: countOrZero,
  helpers: countOrZero,
});
export type Staff = z.output<typeof staffSchema>;
export const staffReportSchema = staffSchema.extend({ sectionId: id });
export const NO_STAFF: Staff = staffSchema.parse({});

/** Null takes the section's own report back, so that the crews of its vehicles count again. */
export const strengthReportSchema = z.strictObject({
  sectionId: id,
  strength: strengthSchema.nullable(),
});

export type StaffNeed = Pick<Staff, 'physicians' | 'paramedics'>;

export interface StaffingState {
  /** By section, each list by occurrence. */
  readonly staffReports: Map<string, (Fact & Staff)[]>;
  readonly strengthReports: Map<string, (Fact & { readonly strength: Strength | null })[]>;
}

export function emptyStaffing(): StaffingState {
  return { staffReports: new Map(), strengthReports: new Map() };
}

/**
 * What a section lacks for Versorgungssicherheit; with no staff, all that it needs. Helpers and
 * then RettSan go to GRÜN first, where one RettSan frees a whole paramedic; in GELB it takes three.
 */
export function staffMissing({ red, yellow, green }: Beds, present: Staff = NO_STAFF): StaffNeed {
  const greenTeams = Math.max(0, Math.ceil(green / 5) - Math.floor(present.helpers / 2));
  const emtsInGreen = Math.min(greenTeams, present.emts);
  const yellowLeft = Math.max(0, yellow - (present.emts - emtsInGreen));
  const paramedics = red + Math.ceil(yellowLeft / 3) + greenTeams - emtsInGreen;
  return {
    paramedics: Math.max(0, paramedics - present.paramedics),
    physicians: Math.max(0, Math.ceil(red / 3) - present.physicians),
  };
}

export function describeStaff({ physicians, paramedics, emts, helpers }: Partial<Staff>): string {
  return joined([
    physicians ? counted(physicians, 'Notarzt', 'Notärzte') : '',
    paramedics ? `${paramedics} NotSan` : '',
    emts ? `${emts} RettSan` : '',
    helpers ? `${helpers} SanHelfer` : '',
  ]);
}
