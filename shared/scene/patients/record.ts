import { z } from 'zod';
import { optionalName, optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import {
  CATEGORIES,
  describeCategory,
  type BedCategory,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { latest, type Fact } from '../../record/facts';
import { needsSchema } from '../hospitals/special-places';

export const triageSchema = z.strictObject({
  /** Null for someone not yet triaged, which is different from WEISS. */
  category: z.enum(CATEGORIES).nullable(),
  priority: z.boolean().default(false),
  /** Sichtung by a physician, as against Vorsichtung. */
  physician: z.boolean().default(false),
  contaminated: z.boolean().default(false),
});
export type Triage = z.output<typeof triageSchema>;

export const SEXES = ['m', 'w', 'd'] as const;
export const SEX_LABELS = { m: 'männlich', w: 'weiblich', d: 'divers' } as const;

/** As the first events hold them, with the injuries in a few words. */
export const briefDetailsSchema = z.strictObject({
  sex: z.enum(SEXES).nullable().default(null),
  age: z
    .number()
    .min(0, 'Das Alter kann nicht negativ sein.')
    .max(130, 'Das Alter bitte in Jahren.')
    .nullable()
    .default(null),
  injuries: optionalName.default(''),
  needs: needsSchema.default([]),
  /** The type of vehicle that the physician asks for. */
  means: optionalName.default(''),
  /** Where someone came from who was not moved here from a section. */
  origin: optionalName.default(''),
});
export const detailsSchema = briefDetailsSchema.extend({
  injuries: optionalText.overwrite((text) => text.replace(/\s+/g, ' ')).default(''),
});
export type PatientDetails = z.output<typeof detailsSchema>;
export const NO_DETAILS: PatientDetails = detailsSchema.parse({});

export const RELEASES = ['discharged', 'onward', 'police', 'forensics'] as const;
export type Release = (typeof RELEASES)[number];
export const RELEASE_LABELS: Readonly<Record<Release, string>> = {
  discharged: 'entlassen',
  onward: 'weitertransportiert',
  police: 'an die Polizei übergeben',
  forensics: 'an die Rechtsmedizin übergeben',
};

export interface Reservation {
  readonly hospitalId: string;
  /** The patient's category when the reservation was made. */
  readonly category: TransportCategory;
  readonly bed: BedCategory;
}

/** One thing that is known of a person. A registration yields one of each of the first three. */
export type PatientFact = Fact &
  (
    | { readonly kind: 'carded'; readonly card: string }
    | { readonly kind: 'triaged'; readonly triage: Triage }
    | { readonly kind: 'registered' | 'moved'; readonly sectionId: string }
    | { readonly kind: 'described'; readonly details: PatientDetails }
    | { readonly kind: 'identified' }
    | { readonly kind: 'reserved'; readonly reservation: Reservation | null }
    | { readonly kind: 'released'; readonly how: Release; readonly to: string }
    | { readonly kind: 'joined'; readonly intoId: string }
  );

export function ofKind<Kind extends PatientFact['kind']>(
  facts: readonly PatientFact[],
  kind: Kind,
): (PatientFact & { readonly kind: Kind })[] {
  return facts.filter((fact): fact is PatientFact & { readonly kind: Kind } => fact.kind === kind);
}

export interface PatientsState {
  /** By the id of the registration; each list by occurrence. */
  readonly patientRecords: Map<string, PatientFact[]>;
}

export function emptyPatients(): PatientsState {
  return { patientRecords: new Map() };
}

/** The card, or else the number of the line that registered the person. Never a name. */
export function recordLabel(state: IncidentState, recordId: string): string {
  const card = latest(state, ofKind(state.patientRecords.get(recordId) ?? [], 'carded'))?.card;
  return card ?? `Ohne Karte ${state.linesById.get(recordId)?.number ?? ''}`.trim();
}

export function describeTriage({ category, priority, physician, contaminated }: Triage): string {
  const mark = contaminated && 'K';
  if (category === null) return joined(['ohne Sichtung', mark], ' ');
  const provisional = category === 'dead' && !physician ? ', vorläufig' : '';
  const by = `(${physician ? 'Sichtung' : 'Vorsichtung'}${provisional})`;
  return joined([describeCategory(category, priority), mark, by], ' ');
}
