import { z } from 'zod';
import { optionalText } from '../../base/fields';
import type { IncidentState } from '../../engine/state';
import { afterChanges, type Change } from '../../record/changes';

/** The usual German list of dangers on scene: by their initials from A to E, then traffic, water and violence. */
export const HAZARDS = {
  toxicAir: 'Atemgifte',
  panic: 'Angstreaktion',
  spread: 'Ausbreitung',
  radiation: 'Atomare Strahlung',
  fire: 'Brand',
  biological: 'Biologische Stoffe',
  chemicals: 'Chemische Stoffe',
  breakthrough: 'Durchbruch',
  infection: 'Erkrankung, Infektion',
  explosion: 'Explosion',
  electricity: 'Elektrizität',
  collapse: 'Einsturz, Absturz',
  traffic: 'Verkehr',
  water: 'Wasser',
  violence: 'Gewalt',
} as const;

export const HAZARD_NAMES = Object.keys(HAZARDS).filter(
  (key): key is keyof typeof HAZARDS => key in HAZARDS,
);

export const SERVICES = {
  fire: 'Feuerwehr',
  police: 'Polizei',
  thw: 'THW',
  lifeguards: 'Wasserrettung',
  dogs: 'Hundestaffel',
  railway: 'Bahn',
  ship: 'Schiff',
  divers: 'Taucher',
  press: 'Presse',
  other: 'Sonstige',
} as const;

export const REACH = { name: 'Ansprechpartner', phone: 'Telefon', radio: 'Funk' } as const;

export const CONDITIONS = {
  weather: 'Witterung',
  temperature: 'Temperatur',
  hazards: 'Gefahren im Einzelnen',
  notes: 'Anmerkungen',
} as const;

export const hazardKey = (hazard: string): string => `hazard/${hazard}`;
export const contactKey = (service: string, reach: string): string => `${service}/${reach}`;
/** The value of a hazard that applies. */
export const TICKED = 'ja';

export const WORKSHEET_LABELS: Readonly<Record<string, string>> = {
  ...CONDITIONS,
  ...Object.fromEntries(
    Object.entries(HAZARDS).map(([key, label]) => [hazardKey(key), `Gefahr ${label}`]),
  ),
  ...Object.fromEntries(
    Object.entries(SERVICES).flatMap(([service, label]) =>
      Object.entries(REACH).map(([reach, how]) => [contactKey(service, reach), `${label} ${how}`]),
    ),
  ),
};

export const worksheetSchema = z.partialRecord(z.enum(Object.keys(WORKSHEET_LABELS)), optionalText);
export type Worksheet = Readonly<Record<string, string>>;

export interface WorksheetState {
  readonly worksheetChanges: Change<Worksheet>[];
}

export function emptyWorksheet(): WorksheetState {
  return { worksheetChanges: [] };
}

const AT_FIRST: Worksheet = Object.fromEntries(
  Object.keys(WORKSHEET_LABELS).map((key) => [key, '']),
);

export function worksheetOf(state: IncidentState): Worksheet {
  return afterChanges(state, AT_FIRST, state.worksheetChanges);
}

export function tickedHazards(sheet: Worksheet): string[] {
  return Object.entries(HAZARDS).flatMap(([key, label]) => (sheet[hazardKey(key)] ? label : []));
}
