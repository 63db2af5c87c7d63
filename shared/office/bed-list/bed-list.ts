import { z } from 'zod';
import { nameKey } from '../../base/text/names';
import {
  BED_CATEGORIES,
  bedCategorySchema,
  perBedCategory,
  type BedCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import {
  bedBoard,
  hospitalDataOf,
  needsOfTransport,
  type HospitalBeds,
} from '../../scene/hospitals/beds';
import {
  hospitalDataSchema,
  labelWithCity,
  siteSchema,
  type HospitalData,
  type Site,
} from '../../scene/hospitals/hospital';
import { placesFor, sumPlaces, type SpecialPlaces } from '../../scene/hospitals/special-places';
import { categoriesOf } from '../../scene/hospitals/unconfirmed';
import { LAYOUTS } from '../lists/layouts';
import { specialAfter } from '../lists/layouts/hospitals';
import { matchRows, stated } from '../lists/match-rows';

export const MAX_BED_LIST = 500;

export const bedListSchema = z.strictObject({
  /** Fields that are not `given` stay as they are on the board. */
  rows: z
    .array(
      z.strictObject({
        data: hospitalDataSchema,
        given: z.array(z.string()),
        /** The categories for which the list has a cell and no valid figure. */
        unknown: z.array(bedCategorySchema).max(3).optional(),
        /** From the master data or the list. */
        site: siteSchema.optional(),
      }),
    )
    .min(1, 'Keine Zeile ist ausgewählt.')
    .max(MAX_BED_LIST, 'Eine Bettenliste hat höchstens 500 Zeilen.'),
  /** Whether its figures count those who were already sent there. Needed once anyone was. */
  meaning: z.enum(['total', 'remaining']).optional(),
  /** The categories whose headings say that they are what is free now, whatever `meaning` is. */
  free: z.array(bedCategorySchema).max(3).optional(),
});
export type BedList = z.output<typeof bedListSchema>;

export interface BedListRow {
  /** As it will stand on the board. */
  readonly data: HospitalData;
  readonly known: HospitalBeds | undefined;
  readonly ambiguous: boolean;
  readonly site: Site | undefined;
  /** The categories that the list states. */
  readonly given: readonly BedCategory[];
  /** The categories that will be unconfirmed. */
  readonly unsaid: readonly BedCategory[];
  /** It says more of the hospital than who it is and what is unknown. */
  readonly restates: boolean;
  /** It gives a figure. Without one, the old figures are not reported anew. */
  readonly reports: boolean;
}

type ListedRow = BedList['rows'][number];

/** Free special places come on top of those that our own patients have taken, as beds do. */
function withSpecialSent(
  state: IncidentState,
  known: HospitalBeds,
  listed: SpecialPlaces,
  given: readonly string[],
): SpecialPlaces {
  const sent = sumPlaces(
    known.transports.map((transport) => placesFor(needsOfTransport(state, transport))),
  );
  const taken = Object.entries(sent)
    .filter(([need]) => given.includes('special') || given.includes(need))
    .map(([need, count]) =>
      placesFor([need], listed[need] ? count : Math.min(count, known.capacity.special[need] ?? 0)),
    );
  return sumPlaces([listed, ...taken]);
}

function restated(
  state: IncidentState,
  known: HospitalBeds,
  { data: row, given }: ListedRow,
  free: readonly BedCategory[],
): HospitalData {
  const before = hospitalDataOf(known);
  const data = hospitalDataSchema
    .strip()
    .parse({ ...before, ...stated(row, given), name: before.name });
  const beds = perBedCategory((category) => {
    const sent =
      free.includes(category) && given.includes(category) ? known.beds[category].occupied : 0;
    return data[category] + sent;
  });
  const listed = specialAfter(before.special, row, given);
  const special = free.length > 0 ? withSpecialSent(state, known, listed, given) : listed;
  return { ...data, ...beds, special };
}

/** The Leitstelle's list beside the board. */
export function matchBedList(state: IncidentState, list: BedList): BedListRow[] {
  const { rows, meaning, free = [] } = list;
  const board = bedBoard(state).map((known) => ({ ...hospitalDataOf(known), known }));
  const matches = matchRows(
    LAYOUTS.hospitals,
    board,
    rows.map(({ data }) => data),
  );
  return rows.map((row, index): BedListRow => {
    const { site, unknown = [] } = row;
    const match = matches[index];
    const known = typeof match === 'object' ? match.known : undefined;
    const given = BED_CATEGORIES.filter((category) => row.given.includes(category));
    const open = [...unknown, ...categoriesOf(known?.unconfirmed ?? {})];
    return {
      data: known
        ? restated(state, known, row, meaning === 'remaining' ? BED_CATEGORIES : free)
        : row.data,
      known,
      ambiguous: match === 'ambiguous',
      site,
      given,
      unsaid: BED_CATEGORIES.filter(
        (category) => open.includes(category) && !given.includes(category),
      ),
      restates:
        unknown.length === 0 || row.given.some((field) => field !== 'name' && field !== 'city'),
      reports: LAYOUTS.hospitals.fields.some(
        ({ key, counts }) => counts && row.given.includes(key),
      ),
    };
  });
}

/** Whether a figure that the headings leave open could count those who were already sent. */
export function meaningMatters(
  rows: readonly BedListRow[],
  free: readonly BedCategory[] = [],
): boolean {
  return rows.some(({ known, given }) =>
    given.some((category) => !free.includes(category) && known?.beds[category].occupied),
  );
}

const COMMON_WORD = /klinik|krankenh|hospital|zentrum|sankt/;

/** Hospitals on the board that share a telling word with a new one, and may be it under another name. */
export function lookalikes(state: IncidentState, { name }: HospitalData): string[] {
  const wordsOf = (text: string): string[] =>
    nameKey(text)
      .split(/\P{L}+/u)
      .filter((word) => word.length > 3 && !COMMON_WORD.test(word));
  return [...state.hospitals.values()]
    .filter((other) => wordsOf(labelWithCity(other)).some((word) => wordsOf(name).includes(word)))
    .map(labelWithCity);
}
