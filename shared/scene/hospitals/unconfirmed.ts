import { joined } from '../../base/text/phrases';
import type { Adds } from '../../base/triage/adds';
import { BED_CATEGORIES, COUNT_LABELS, type BedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing } from '../../record/facts';
import type { Hospital } from './hospital';
import { describeSpecialPlaces } from './special-places';

// A usual capacity is never counted as beds, nor is one that a later list left open. It stands
// beside the capacity until a report replaces it.

/** The categories that no report has stated yet, each with its usual figure, or null if that is unknown. */
export type Unconfirmed = Readonly<Partial<Record<BedCategory, number | null>>>;

const NONE: Unconfirmed = {};

/** The categories whose figure has lapsed and has not been reported since, each as it last stood. */
export function lapsedAt(state: IncidentState, { lapses, capacities }: Hospital): Unconfirmed {
  if (lapses.length === 0) return NONE;
  const reports = standing(state, capacities);
  const open = standing(state, lapses).flatMap((lapse) =>
    categoriesOf(lapse.last)
      .filter((category) =>
        reports.every((report) => report.adds?.[category] === 0 || byOccurrence(report, lapse) < 0),
      )
      .map((category) => [category, lapse.last[category] ?? null] as const),
  );
  return Object.fromEntries(open);
}

export function unconfirmedAt(state: IncidentState, hospital: Hospital): Unconfirmed {
  const { usual, capacities } = hospital;
  const lapsed = lapsedAt(state, hospital);
  if (!usual) return lapsed;
  const reports = standing(state, capacities);
  const unsaid = BED_CATEGORIES.filter((category) =>
    reports.every(({ adds }) => adds?.[category] === 0),
  );
  return {
    ...Object.fromEntries(unsaid.map((category) => [category, usual[category]])),
    ...lapsed,
  };
}

export const categoriesOf = (unconfirmed: Unconfirmed): BedCategory[] =>
  BED_CATEGORIES.filter((category) => category in unconfirmed);

interface Row {
  readonly hospital: Pick<Hospital, 'usual'>;
  readonly unconfirmed: Unconfirmed;
  readonly full: boolean;
}

/** The Leitstelle has still to say what it takes. Of a full hospital, it has. */
export const awaitsConfirmation = ({ unconfirmed, full }: Row): boolean =>
  !full && categoriesOf(unconfirmed).length > 0;

/** There is a usual figure to confirm. */
export const hasUsualFigure = ({ unconfirmed }: Row): boolean =>
  Object.values(unconfirmed).some((figure) => figure !== null);

/** As `adds` of a restatement that says nothing about these categories. */
export const leavingUnsaid = (categories: readonly BedCategory[]): Adds =>
  Object.fromEntries(categories.map((category) => [category, 0]));

/** `3 ROT, 4 GELB, GRÜN unbekannt; 1 Verbrennung`. */
export function describeUsual(unconfirmed: Unconfirmed, special = {}): string {
  const beds = categoriesOf(unconfirmed).map((category) => {
    const label = COUNT_LABELS[category];
    return unconfirmed[category] === null
      ? `${label} unbekannt`
      : `${unconfirmed[category]} ${label}`;
  });
  return joined([joined(beds), describeSpecialPlaces(special)], '; ');
}

/** `UNBESTÄTIGT`, with the categories if others are confirmed. Empty if there is nothing to confirm. */
export function unconfirmedMark(row: Row): string {
  if (!awaitsConfirmation(row)) return '';
  const labels = categoriesOf(row.unconfirmed).map((category) => COUNT_LABELS[category]);
  return joined([labels.length < BED_CATEGORIES.length && joined(labels), 'UNBESTÄTIGT'], ' ');
}

/** The usual special places, which are confirmed together with the usual beds. */
export const usualPlaces = (row: Row): Readonly<Record<string, number>> =>
  (awaitsConfirmation(row) && row.hospital.usual?.special) || {};

/** What the figure beside an unconfirmed category is. */
export const basisWord = ({ lapsed }: { readonly lapsed: boolean }): string =>
  lapsed ? 'zuletzt' : 'üblich';
