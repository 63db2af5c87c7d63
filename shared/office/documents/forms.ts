import { z } from 'zod';
import { instant, optionalName } from '../../base/fields';
import { isoDay } from '../../base/time/format-time';
import type { IncidentState } from '../../engine/state';
import { incidentTitle } from '../../scene/incident/incident';

/** The values of `elw report --form`, in the order of the print menu. */
export const FORMS = [
  'einsatztagebuch',
  'lagetabelle',
  'krankenhausplaetze',
  'zielkliniken',
  'vorsichtung',
  'patientenuebersicht',
  'patientendokumentation',
  'rettungsmittel',
  'betreuung',
  'evakuierung',
  'evakuierungskarten',
  'kommunikationsplan',
  'arbeitsblatt',
  'lagekarte',
  'einweisung',
  'auswertung',
  'checklisten',
  'durchsage',
  'merkkarten',
  'kurzbericht',
  'abschlussbericht',
  'merkblatt',
  'meldezettel',
  'patientenkarten',
  'zwischenstand',
  'papiersatz',
] as const;
export type FormName = (typeof FORMS)[number];

export const FORM_TITLES: Readonly<Record<FormName, string>> = {
  einsatztagebuch: 'Einsatztagebuch',
  lagetabelle: 'Lagetabelle',
  krankenhausplaetze: 'Krankenhausplätze',
  zielkliniken: 'Zielkliniken',
  vorsichtung: 'Vorsichtung',
  patientenuebersicht: 'Patienten- und Kräfteübersicht',
  patientendokumentation: 'Patientendokumentation',
  rettungsmittel: 'Rettungsmittelübersicht',
  betreuung: 'Betreuungsübersicht',
  evakuierung: 'Evakuierungsübersicht',
  evakuierungskarten: 'Evakuierungskarten',
  kommunikationsplan: 'Kommunikationsplan',
  arbeitsblatt: 'Taktisches Arbeitsblatt',
  lagekarte: 'Lagekarte',
  einweisung: 'Lageeinweisung',
  auswertung: 'Auswertung',
  checklisten: 'Checklisten',
  durchsage: 'Durchsage für die Bevölkerung',
  merkkarten: 'Merkkarten',
  kurzbericht: 'Einsatzkurzbericht',
  abschlussbericht: 'Abschlussbericht',
  merkblatt: 'Merkblatt für Betroffene',
  meldezettel: 'Meldezettel',
  patientenkarten: 'Patientenkarten',
  zwischenstand: 'Stand zum Weiterarbeiten',
  papiersatz: 'Papiersatz',
};

export const PAPERS = ['a4', 'a3'] as const;
export type Paper = (typeof PAPERS)[number];

const CARD_COUNT = 'Bitte 1 bis 1.000 Karten.';

export const documentOptionsSchema = z.object({
  paper: z.enum(PAPERS).optional(),
  /** For the briefing: when its reader last looked. */
  since: z.coerce.number().pipe(instant).optional(),
  /** For the slip: a line's number or id. */
  line: optionalName.optional(),
  /** For patient cards. */
  first: optionalName.optional(),
  count: z.coerce
    .number(CARD_COUNT)
    .int(CARD_COUNT)
    .min(1, CARD_COUNT)
    .max(1000, CARD_COUNT)
    .optional(),
});
export type DocumentOptions = z.output<typeof documentOptionsSchema>;

/** The forms that can be printed empty, to be filled in by hand. */
export const FILLABLE: readonly FormName[] = [
  'vorsichtung',
  'patientenuebersicht',
  'patientendokumentation',
  'krankenhausplaetze',
  'rettungsmittel',
  'lagetabelle',
  'kommunikationsplan',
  'einsatztagebuch',
  'arbeitsblatt',
  'evakuierung',
  'evakuierungskarten',
  'betreuung',
  'abschlussbericht',
  'lagekarte',
  'meldezettel',
];

/** A file name, without extension, that Windows, macOS and Linux all accept. */
export function fileStem(state: IncidentState, subject: string): string {
  const words = [isoDay(state.openedAt, state.zone), state.exercise ? 'Übung' : '', subject];
  const title = incidentTitle(state).slice(0, 60);
  return [...words, title]
    .join(' ')
    .replace(/[^\p{L}\p{N}-]+/gu, ' ')
    .trim();
}
