import { z } from 'zod';
import { instant, optionalName } from '../../base/fields';
import { utmref } from '../../base/place/format-place';
import type { Place } from '../../base/place/place';
import { joined } from '../../base/text/phrases';
import { formatTime } from '../../base/time/format-time';
import type { IncidentState } from '../../engine/state';
import { NO_PLAN, type Plan } from '../../plans/plan';
import { latest, type Fact } from '../../record/facts';
import type { Totals } from '../situation/totals';

export const DEFAULT_ZONE = 'Europe/Berlin';

export const detailsSchema = z.strictObject({
  location: optionalName,
  keyword: optionalName,
  dispatchNumber: optionalName,
  orgl: optionalName,
  lna: optionalName,
  alarmAt: instant.nullable(),
});
export type Details = z.infer<typeof detailsSchema>;

export const TEXT_DETAILS = ['keyword', 'location', 'dispatchNumber', 'orgl', 'lna'] as const;
export const DETAIL_LABELS: Readonly<Record<keyof Details, string>> = {
  location: 'Einsatzort',
  keyword: 'Stichwort',
  dispatchNumber: 'Leitstellen-Nr.',
  orgl: 'OrgL',
  lna: 'LNA',
  alarmAt: 'Alarmzeit',
};

export const PLACE_SOURCES = ['typed', 'map', 'alarm', 'gps'] as const;
export type PlaceSource = (typeof PLACE_SOURCES)[number];

export interface IncidentHead {
  /** Empty until the first event. */
  incidentId: string;
  openedAt: number;
  zone: string;
  exercise: boolean;
  plan: Plan;
  details: Details;
  /** An entry with `null` takes the coordinates away. */
  readonly locations: (Fact & { readonly place: Place | null })[];
  /** "Einsatzverlauf und Bemerkungen" of the final report. */
  remarks: string;
  readonly closures: (Fact & { readonly openItems: readonly string[]; readonly totals?: Totals })[];
}

export function emptyIncident(): IncidentHead {
  return {
    incidentId: '',
    openedAt: 0,
    zone: DEFAULT_ZONE,
    exercise: false,
    plan: NO_PLAN,
    details: { location: '', keyword: '', dispatchNumber: '', orgl: '', lna: '', alarmAt: null },
    locations: [],
    remarks: '',
    closures: [],
  };
}

export function closure(state: IncidentState): IncidentHead['closures'][number] | undefined {
  return latest(state, state.closures);
}

export function incidentPlace(state: IncidentState): Place | undefined {
  return latest(state, state.locations)?.place ?? undefined;
}

/** The Einsatzort in words, and as a UTMREF once it has one. */
export function describeLocation(state: IncidentState): string {
  const place = incidentPlace(state);
  return joined([state.details.location, place && utmref(place)]);
}

export function incidentTitle({ details }: Pick<IncidentState, 'details'>): string {
  return joined([details.keyword, details.location], ' · ') || 'Einsatz ohne Bezeichnung';
}

/** A time as the record words it: with its date unless it is on the incident's first day. */
export function incidentTime(state: IncidentState, at: number): string {
  return formatTime(at, state.zone, state.openedAt);
}
