import { z } from 'zod';
import { text } from '../../base/fields';
import { joined, sentences } from '../../base/text/phrases';
import type { Fact } from '../../record/facts';

export const announcementSchema = z.strictObject({ kind: z.enum(['warning', 'all-clear']), text });
export type Announcement = Fact & z.infer<typeof announcementSchema>;

export const ANNOUNCEMENT_LABELS = { warning: 'Durchsage', 'all-clear': 'Entwarnung' } as const;

export interface PublicWarningState {
  readonly announcements: Announcement[];
}

export function emptyPublicWarning(): PublicWarningState {
  return { announcements: [] };
}

export interface WarningChoices {
  readonly cause: string;
  readonly when: string;
  readonly place: string;
  readonly substance: string;
  readonly area: string;
  readonly effects: readonly string[];
  readonly advice: readonly string[];
  readonly medicalPhone: string;
  readonly generalPhone: string;
  readonly more: string;
}

const LIST = new Intl.ListFormat('de');

/** Made to be read aloud: what was not chosen is left out. */
export function draftWarning(choices: WarningChoices): string {
  const { cause, when, place, substance, area, effects, advice } = choices;
  return sentences([
    'Achtung, hier spricht die Feuerwehr',
    cause && joined([`Es gab ${cause}`, place && `Ort: ${place}`, when && `Zeit: ${when}`], '. '),
    substance && `Ausgetreten ist ${substance}`,
    area && `Betroffenes Gebiet: ${area}`,
    effects.length > 0 && `Möglich sind ${LIST.format(effects)}`,
    ...advice,
    choices.more,
    choices.medicalPhone && `Ärztlichen Rat gibt es unter ${choices.medicalPhone}`,
    choices.generalPhone && `Sonstige Auskunft gibt es unter ${choices.generalPhone}`,
  ]);
}

export function draftAllClear(area: string): string {
  return sentences([
    'Achtung, hier spricht die Feuerwehr',
    `Entwarnung${area && ` für ${area}`}`,
    'Die Gefahr ist vorüber',
  ]);
}
