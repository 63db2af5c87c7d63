import { placeSchema } from '../../base/place/place';
import { BED_CATEGORIES, perBedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import {
  hospitalDataSchema,
  NO_SITE,
  type HospitalData,
  type Site,
} from '../../scene/hospitals/hospital';
import type { ListReading } from '../lists/reading';
import { matchBedList, type BedList } from './bed-list';

const boardRow = hospitalDataSchema.strip();

type Rows = BedList['rows'];

/** Hospitals on the board that the list has only in a hidden, struck or withdrawn row. */
function withdrawnRows(state: IncidentState, { notes, lines }: ListReading, listed: Rows): Rows {
  const taken = new Set(lines);
  const present = new Set(matchBedList(state, { rows: listed }).map(({ known }) => known));
  return notes.flatMap(({ line, leftOut }) => {
    const data = leftOut && !taken.has(line) && boardRow.safeParse(leftOut).data;
    if (!data) return [];
    const row = { data, given: ['name'], unknown: [...BED_CATEGORIES] };
    const known = matchBedList(state, { rows: [row] })[0]?.known;
    if (!known || present.has(known)) return [];
    present.add(known);
    return row;
  });
}

/** What a list that was read says to the board. `siteOf` asks the master data. */
export function bedListRows(
  state: IncidentState,
  reading: ListReading,
  siteOf: (hospital: HospitalData) => Site | undefined,
): Rows {
  const columns = BED_CATEGORIES.filter((category) =>
    reading.columns.some(({ field }) => field === category),
  );
  const listed = reading.rows.map((row, index) => {
    const given = reading.given[index] ?? [];
    const data = boardRow.parse({ ...row, ...perBedCategory((category) => row[category] ?? 0) });
    const place = placeSchema.safeParse(row.place).data;
    const stored = siteOf(data);
    const site = place ? { ...(stored ?? NO_SITE), place } : stored;
    return { data, given, unknown: columns.filter((category) => !given.includes(category)), site };
  });
  return [...listed, ...withdrawnRows(state, reading, listed)];
}
