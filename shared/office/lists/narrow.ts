import { kilometresBetween, placeSchema, type Place } from '../../base/place/place';
import { placeIfAny } from '../../base/place/read-place';
import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { counted, joined, quoted } from '../../base/text/phrases';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import { textIn, type Values } from './layout';
import type { Entries, Table } from './read-body';
import type { Choices, ListReading, Remark } from './reading';

export const LANDS: Readonly<Record<string, string>> = {
  BW: 'Baden-Württemberg',
  BY: 'Bayern',
  BE: 'Berlin',
  BB: 'Brandenburg',
  HB: 'Bremen',
  HH: 'Hamburg',
  HE: 'Hessen',
  MV: 'Mecklenburg-Vorpommern',
  NI: 'Niedersachsen',
  NW: 'Nordrhein-Westfalen',
  RP: 'Rheinland-Pfalz',
  SL: 'Saarland',
  SN: 'Sachsen',
  ST: 'Sachsen-Anhalt',
  SH: 'Schleswig-Holstein',
  TH: 'Thüringen',
};
export const USUAL_KM = 100;

const spelled = (text: string): string => nameKey(text).replace(/^de-|\W/g, '');
const CODES = new Map([
  ...Object.entries(LANDS).flatMap(([code, name]) =>
    [code, name].map((text) => [spelled(text), code] as const),
  ),
  ['nrw', 'NW'],
  ['rlp', 'RP'],
]);

const landColumn = (columns: readonly SourceColumn[]): SourceColumn | undefined =>
  columns.find(({ heading }) => /^(bundes)?land$/i.test(heading));

export function narrowable(columns: readonly SourceColumn[]): ListReading['narrowable'] {
  const hasPlaces = columns.some(({ field }) => field === 'place' || field === 'lat');
  return [
    ...(landColumn(columns) ? ['land' as const] : []),
    ...(hasPlaces ? ['near' as const] : []),
  ];
}

function linesInLands({ columns, body }: Table, lands: string): Set<number> {
  const column = landColumn(columns);
  if (!column) throw new Refusal('Die Liste hat keine Spalte „Land“.');
  const codes = lands.split(/[,;]/).map((land) => {
    const code = CODES.get(spelled(land));
    if (code) return code;
    throw new Refusal(
      `${quoted(land.trim())} ist kein Bundesland. Möglich: ${joined(Object.keys(LANDS))}.`,
    );
  });
  const fitting = body.filter(({ cells }) =>
    codes.includes(CODES.get(spelled(textOf(cells[column.index] ?? ''))) ?? ''),
  );
  return new Set(fitting.map(({ line }) => line));
}

const placeOf = ({ place }: Values): Place | undefined => placeSchema.safeParse(place).data;

/** Hospitals that lie further apart than this are in two towns of one name. */
const WIDEST_TOWN = 50;

function centreOf(near: string, rows: readonly Values[]): Place {
  const [first, ...others] = rows
    .filter((row) =>
      ['city', 'postcode'].some((key) => nameKey(textIn(row, key)) === nameKey(near)),
    )
    .flatMap((row) => placeOf(row) ?? []);
  if (first && others.some((other) => kilometresBetween(first, other) > WIDEST_TOWN))
    throw new Refusal(
      `${quoted(near)} gibt es mehrmals. Bitte die PLZ eines Krankenhauses angeben.`,
    );
  const centre = first ?? placeIfAny(near);
  if (centre) return centre;
  throw new Refusal(
    `${quoted(near)} ist weder eine Koordinate noch Ort oder PLZ eines Krankenhauses der Liste.`,
  );
}

/** Keeps the hospitals of some Länder or within a distance, and says how many that leaves out. */
export function narrowed(table: Table, entries: Entries, choices: Choices): Entries {
  const { land, near, km = USUAL_KM } = choices;
  if (!land && !near) return entries;
  const inLands = land ? linesInLands(table, land) : undefined;
  const centre = near ? centreOf(near, entries.rows) : undefined;
  const unplaced: Remark[] = [];
  const kept = entries.rows.map((row, index) => {
    const line = entries.lines[index] ?? 0;
    if (inLands && !inLands.has(line)) return false;
    if (!centre) return true;
    const place = placeOf(row);
    if (!place)
      unplaced.push({
        line,
        message: `${quoted(textIn(row, 'name'))} hat keine Koordinaten und wird nicht übernommen.`,
      });
    return place !== undefined && kilometresBetween(centre, place) <= km;
  });
  const dropped = new Set(entries.lines.filter((_, index) => !kept[index]));
  const ofKept = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => kept[index]);
  const matters = ({ line }: Remark): boolean => !dropped.has(line) && (inLands?.has(line) ?? true);
  const outside = `${counted(dropped.size, 'Krankenhaus liegt', 'Krankenhäuser liegen')} außerhalb der Auswahl.`;
  return {
    rows: ofKept(entries.rows),
    lines: ofKept(entries.lines),
    given: ofKept(entries.given),
    skipped: entries.skipped,
    problems: entries.problems.filter(matters),
    notes: [{ line: 0, message: outside }, ...entries.notes.filter(matters), ...unplaced],
  };
}
