import { z } from 'zod';
import { name, optionalText } from '../../base/fields';
import { CHANNELS } from '../../record/line';

export const MELDEN_PARTS = [
  'reporter',
  'location',
  'situation',
  'measures',
  'forces',
  'requests',
] as const;
export type MeldenPart = (typeof MELDEN_PARTS)[number];
export type Melden = Record<MeldenPart, string>;

export const MELDEN_LABELS: Readonly<Melden> = {
  reporter: 'Meldender',
  location: 'Einsatzort',
  situation: 'Lage',
  measures: 'Durchgeführte Maßnahmen',
  forces: 'Eingesetzte Kräfte',
  requests: 'Nachforderungen',
};

export const situationReportSchema = z.strictObject({
  to: name,
  channel: z.enum(CHANNELS).default('radio'),
  parts: z.record(z.enum(MELDEN_PARTS), optionalText),
});
