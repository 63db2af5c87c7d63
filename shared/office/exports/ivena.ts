import { joined } from '../../base/text/phrases';
import { BED_CATEGORIES, isBedCategory } from '../../base/triage/categories';
import { isPatientCategory } from '../../base/triage/differences';
import { placeOf } from '../../coordination/map/geometry';
import { baseOf, placedItems } from '../../coordination/map/map';
import type { IncidentState } from '../../engine/state';
import { describeNeeds } from '../../scene/hospitals/special-places';
import { patients, type Patient } from '../../scene/patients/patients';
import { describeTriage, ofKind } from '../../scene/patients/record';
import { sectionName } from '../../scene/sections/section';
import { presentSituation } from '../../scene/situation/figures';

export const IVENA_HEADER =
  'ID;SK;Geschlecht;Alter;PZC;Bemerkungen;Transportpriorität;Beatmet;Arztbegleitung;Patientenablage;Abschnitt;Breitengrad;Laengengrad'.split(
    ';',
  );

export interface IvenaList {
  readonly rows: readonly (readonly string[])[];
  /** Those outside SK 1 to 3. Nobody is given another category to fit. */
  readonly leftOut: readonly { readonly card: string; readonly reason: string }[];
  /** Patients who are known only from counts, and so have no row. */
  readonly withoutCard: number;
}

function coordinates(state: IncidentState, sectionId: string): string[] {
  const base = baseOf(state);
  const item = placedItems(state).find(
    ({ item: mapItem }) => mapItem.kind === 'section' && mapItem.sectionId === sectionId,
  )?.item;
  if (base.kind !== 'map' || item?.kind !== 'section') return ['', ''];
  const { lat, lng } = placeOf(base.origin, item.at);
  return [lat.toFixed(6), lng.toFixed(6)];
}

/**
 * Ventilation and escort are 1 if requested, and otherwise empty rather than 0, as nobody has ruled
 * them out.
 */
function rowOf(
  state: IncidentState,
  { label, triage, details, sectionId, quotaSectionId }: Patient,
): string[] {
  const { sex, age, injuries, needs, means } = details;
  return [
    label,
    String(BED_CATEGORIES.findIndex((category) => category === triage.category) + 1),
    sex === 'm' || sex === 'w' ? sex.toUpperCase() : '',
    age === null ? '' : String(Math.floor(age)),
    '',
    joined([triage.contaminated && 'kontaminiert', injuries, describeNeeds(needs)]),
    triage.priority ? '1' : '0',
    needs.includes('ventilation') ? '1' : '',
    /\b(NAW|NEF|RTH|ITW|ITH)\b/i.test(means) ? '1' : '',
    sectionName(state, quotaSectionId),
    sectionName(state, sectionId),
    ...coordinates(state, sectionId),
  ];
}

/** Whether the total of patients holds them. Whoever has left, or died in care, stays in it. */
function isInTotal({ transport, history }: Patient): boolean {
  const alive = ofKind(history, 'triaged').findLast(({ triage }) => triage.category !== 'dead');
  const category = alive?.triage.category;
  return transport !== undefined || (category ? isPatientCategory(category) : false);
}

export function ivenaList(state: IncidentState): IvenaList {
  const all = patients(state);
  const listed = all.filter(({ triage }) => isBedCategory(triage.category));
  const others = all.filter(({ triage }) => !isBedCategory(triage.category));
  const withCard = listed.length + others.filter(isInTotal).length;
  return {
    rows: listed.map((patient) => rowOf(state, patient)),
    leftOut: others.map(({ label, triage }) => ({ card: label, reason: describeTriage(triage) })),
    withoutCard: Math.max(0, presentSituation(state).patients - withCard),
  };
}

/** Who is not in the list, a line each. */
export function describeOmissions({ leftOut, withoutCard }: IvenaList): string[] {
  return [
    ...leftOut.map(({ card, reason }) => `${card}: ${reason}`),
    ...(withoutCard > 0 ? [`${withoutCard} nur gezählt, ohne Karte`] : []),
  ];
}
