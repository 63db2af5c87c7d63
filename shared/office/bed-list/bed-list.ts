import { z } from 'zod';
import { nameKey } from '../../base/text/names';
import { BED_CATEGORIES, perBedCategory, type BedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { bedBoard, hospitalDataOf, type HospitalBeds } from '../../scene/hospitals/beds';
import {
  hospitalDataSchema,
  labelWithCity,
  siteSchema,
  type HospitalData,
  type Site,
} from '../../scene/hospitals/hospital';
import { categoriesOf } from '../../scene/hospitals/unconfirmed';
import { LAYOUTS } from '../lists/layouts';
import { matchRows, stated } from '../lists/match-rows';

export const MAX_BED_LIST = 500;

export const bedListSchema = z.strictObject({
  /** Fields that are not `given` stay as they are on the board. */
  rows: z
    .array(
      z.strictObject({
        data: hospitalDataSchema,
        given: z.array(z.string()),
        /** From the master data. */
        site: siteSchema.optional(),
      }),
    )
    .min(1, 'Keine Zeile ist ausgewählt.')
    .max(MAX_BED_LIST, 'Eine Bettenliste hat höchstens 500 Zeilen.'),
  /** Whether its figures count those who were already sent there. Needed once anyone was. */
  meaning: z.enum(['total', 'remaining']).optional(),
});
export type BedList = z.output<typeof bedListSchema>;

export interface BedListRow {
  /** As it will stand on the board. */
  readonly data: HospitalData;
  readonly known: HospitalBeds | undefined;
  readonly ambiguous: boolean;
  readonly site: Site | undefined;
  /** The categories that are unconfirmed on the board, and of which the list says nothing. */
  readonly unsaid: readonly BedCategory[];
}

/** The Leitstelle's list beside the board. */
export function matchBedList(state: IncidentState, { rows, meaning }: BedList): BedListRow[] {
  const board = bedBoard(state).map((known) => ({ ...hospitalDataOf(known), known }));
  return matchRows(
    LAYOUTS.hospitals,
    board,
    rows.map(({ data }) => data),
  ).flatMap((match, index): BedListRow[] => {
    const { data: row, given = [], site } = rows[index] ?? {};
    if (!row) return [];
    if (typeof match === 'string')
      return [{ data: row, known: undefined, ambiguous: match === 'ambiguous', site, unsaid: [] }];
    const { known, ...before } = match;
    const data = hospitalDataSchema.parse({
      ...before,
      ...stated(row, given),
      name: before.name,
    });
    const beds = perBedCategory((category) => {
      const sent =
        meaning === 'remaining' && given.includes(category) ? known.beds[category].occupied : 0;
      return data[category] + sent;
    });
    const unsaid = categoriesOf(known.unconfirmed).filter((category) => !given.includes(category));
    return [{ data: { ...data, ...beds }, known, ambiguous: false, site, unsaid }];
  });
}

export function meaningMatters(rows: readonly BedListRow[]): boolean {
  return rows.some(({ known }) =>
    BED_CATEGORIES.some((category) => known?.beds[category].occupied),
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
