import { placeSchema } from '../../base/place/place';
import { BED_CATEGORIES, perBedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import {
  hospitalDataSchema,
  NO_SITE,
  type HospitalData,
  type Site,
} from '../../scene/hospitals/hospital';
import { isBedField, specialFields } from '../lists/headings';
import { LAYOUTS } from '../lists/layouts';
import type { ListReading } from '../lists/reading';
import { HOSPITAL_WORD } from '../lists/withdrawal';
import { matchBedList, type BedList } from './bed-list';

const boardRow = hospitalDataSchema.strip();

type Rows = BedList['rows'];

/** Hospitals on the board that the list has only in a hidden, struck, withdrawn or unreadable row. */
function withdrawnRows(state: IncidentState, reading: ListReading, listed: Rows): Rows {
  const taken = new Set(reading.lines);
  const present = new Set(matchBedList(state, { rows: listed }).map(({ known }) => known));
  return [...reading.notes, ...reading.problems].flatMap(({ line, leftOut, unread }) => {
    const named = leftOut ?? (unread && { name: unread });
    const data = named && !taken.has(line) && boardRow.safeParse(named).data;
    if (!data) return [];
    const row = { data, given: ['name'], unknown: [...BED_CATEGORIES] };
    const known = matchBedList(state, { rows: [row] })[0]?.known;
    if (!known || present.has(known)) return [];
    present.add(known);
    return row;
  });
}

/**
 * The fields of special places whose cell in this line is remarked on. One that cannot be read, such as
 * "Brandbetten belegt", counts as none, so that the old places are no longer offered.
 */
function unreadableSpecial(
  { columns, notes, problems }: ListReading,
  line: number | undefined,
): string[] {
  return columns
    .filter(({ field }) =>
      LAYOUTS.hospitals.fields.some(
        ({ key, counts }) => key === field && counts && !isBedField(key),
      ),
    )
    .filter(({ letter }) =>
      [...notes, ...problems].some((remark) => remark.line === line && remark.column === letter),
    )
    .map(({ field }) => field);
}

/** The kinds of special place with a column of their own. As with beds, an empty cell there offers none. */
const countedSpecial = ({ columns }: ListReading): string[] =>
  specialFields(LAYOUTS.hospitals).filter((key) =>
    columns.some(({ field, sample }) => field === key && sample),
  );

/** What a list that was read says to the board. `siteOf` asks the master data. */
export function bedListRows(
  state: IncidentState,
  reading: ListReading,
  siteOf: (hospital: HospitalData) => Site | undefined,
): Rows {
  const columns = BED_CATEGORIES.filter((category) =>
    reading.columns.some(({ field }) => field === category),
  );
  const kinds = countedSpecial(reading);
  const listed = reading.rows.map((row, index) => {
    const stated = reading.given[index] ?? [];
    const unreadable = unreadableSpecial(reading, reading.lines[index]);
    const given = [...new Set([...stated, ...unreadable, ...(stated.length > 1 ? kinds : [])])];
    const data = boardRow.parse({ ...row, ...perBedCategory((category) => row[category] ?? 0) });
    const place = placeSchema.safeParse(row.place).data;
    const stored = siteOf(data);
    const site = place ? { ...(stored ?? NO_SITE), place } : stored;
    return { data, given, unknown: columns.filter((category) => !given.includes(category)), site };
  });
  const matched = matchBedList(state, { rows: listed });
  // A bare name that nobody knows as a hospital's is a subheading, such as "Kreis Segeberg".
  const hospitals = listed.filter(
    ({ data, given, site }, index) =>
      columns.length === 0 ||
      given.length > 1 ||
      site !== undefined ||
      matched[index]?.known !== undefined ||
      matched[index]?.ambiguous === true ||
      BED_CATEGORIES.some((category) => reading.rows[index]?.[category] === null) ||
      HOSPITAL_WORD.test(data.name),
  );
  return [...hospitals, ...withdrawnRows(state, reading, listed)];
}
