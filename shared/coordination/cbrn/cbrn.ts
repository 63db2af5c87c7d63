import { z } from 'zod';
import { optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { afterChanges, type Change } from '../../record/changes';
import { latest, type Fact } from '../../record/facts';
import { describeLabels, isLabelCode, labelCodesIn } from './hazard-labels';
import { HAZARD_NUMBER, normalHazardNumber } from './hazard-number';

export const DECONTAMINATION_STAGES = ['I', 'II', 'III'] as const;
export const DECONTAMINATION_LABELS = {
  I: 'I: Not-Dekon',
  II: 'II: Standard-Dekon',
  III: 'III: Erweiterte Dekon',
} as const;

export const cbrnFactsSchema = z.strictObject({
  hazardNumber: z
    .string()
    .overwrite(normalHazardNumber)
    .refine(
      (number) => number === '' || HAZARD_NUMBER.test(number),
      'Das ist keine Gefahrnummer. Sie steht oben auf der Tafel, etwa 33, X423 oder 1.5D.',
    ),
  unNumber: z
    .string()
    .trim()
    .regex(/^(\d{4})?$/, 'Die UN-Nummer hat vier Ziffern und steht unten auf der Tafel.'),
  substance: optionalText,
  labels: optionalText.refine(
    (labels) => labelCodesIn(labels).every(isLabelCode),
    'Diese Kennzeichnung gibt es nicht. Erwartet wird etwa „ADR 6.1, GHS05“.',
  ),
  source: optionalText,
  weather: optionalText,
  danger: optionalText,
  transition: optionalText,
  cordon: optionalText,
  ownPosition: optionalText,
  approach: optionalText,
  decontamination: z.enum(['', ...DECONTAMINATION_STAGES]),
  decontaminationPlace: optionalText,
});
export type CbrnFacts = z.infer<typeof cbrnFactsSchema>;

export const CBRN_LABELS: Readonly<Record<keyof CbrnFacts, string>> = {
  hazardNumber: 'Gefahrnummer',
  unNumber: 'UN-Nummer',
  substance: 'Stoff',
  labels: 'Kennzeichnung',
  source: 'Quelle',
  weather: 'Wetter und Wind',
  danger: 'Gefahrenbereich',
  transition: 'Übergangszone',
  cordon: 'Absperrbereich',
  ownPosition: 'Eigener Standort',
  approach: 'Bereitstellungsraum und Anfahrt',
  decontamination: 'Dekon-Stufe',
  decontaminationPlace: 'Dekon-Platz',
};

const AT_FIRST: CbrnFacts = {
  hazardNumber: '',
  unNumber: '',
  substance: '',
  labels: '',
  source: '',
  weather: '',
  danger: '',
  transition: '',
  cordon: '',
  ownPosition: '',
  approach: '',
  decontamination: '',
  decontaminationPlace: '',
};

export interface CbrnState {
  readonly cbrnChanges: Change<CbrnFacts>[];
  readonly hospitalWarnings: (Fact & { readonly text: string })[];
}

export function emptyCbrn(): CbrnState {
  return { cbrnChanges: [], hospitalWarnings: [] };
}

export function cbrnFacts(state: IncidentState): CbrnFacts {
  return afterChanges(state, AT_FIRST, state.cbrnChanges);
}

/** From the first thing that is noted about the hazard, until all of it is cleared again. */
export function isCbrn(state: IncidentState): boolean {
  return Object.values(cbrnFacts(state)).some((value) => value !== '');
}

export function hospitalsUnwarned(state: IncidentState): boolean {
  return isCbrn(state) && !latest(state, state.hospitalWarnings);
}

export function describeSubstance({
  substance,
  unNumber,
  hazardNumber,
  labels,
}: CbrnFacts): string {
  return joined([
    substance,
    unNumber && `UN ${unNumber}`,
    hazardNumber && `Gefahrnummer ${hazardNumber}`,
    labels && `Kennzeichnung ${describeLabels(labels)}`,
  ]);
}
