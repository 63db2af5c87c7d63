import { nameKey } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import { LINE_KINDS, type Line } from '../../record/line';
import { unacknowledged, urgencyOf } from './handling';
import { KIND_LABELS } from './logbook';
import { openOrders } from './orders';
import { describeWarnings, reasonOf } from './reasons';

export interface LineFilter {
  readonly value: string;
  readonly label: string;
  readonly select: (state: IncidentState) => readonly Line[];
}

const where = (
  value: string,
  label: string,
  keeps: (line: Line, state: IncidentState) => boolean,
): LineFilter => ({
  value,
  label,
  select: (state) => state.lines.filter((line) => keeps(line, state)),
});

export const LINE_FILTERS: readonly LineFilter[] = [
  { value: 'all', label: 'Alle Zeilen', select: (state) => state.lines },
  { value: 'single', label: 'Alle Zeilen einzeln', select: (state) => state.lines },
  where('typed', 'Von Hand geschrieben', (line) => line.typed === true),
  {
    value: 'open',
    label: 'Offene Aufträge',
    select: (state) => openOrders(state).toReversed(),
  },
  where('urgent', 'Sofort und Blitz', ({ id }, state) => urgencyOf(state, id) !== 'normal'),
  {
    value: 'unacknowledged',
    label: 'Nicht quittiert',
    select: (state) =>
      unacknowledged(state)
        .map(({ line }) => line)
        .sort(byOccurrence),
  },
  where('late', 'Nachgetragen', (line) => line.late || line.afterClosing),
  where('struck', 'Gestrichen', (line, state) => state.strikes.has(line.id)),
  where('deviating', 'Mit Begründung', (line) => line.deviation !== undefined),
  ...LINE_KINDS.map((kind) => where(kind, KIND_LABELS[kind], (line) => line.kind === kind)),
];

const searchTexts = new WeakMap<Line, string>();

function searchText(line: Line): string {
  const { number, from, to, text, author } = line;
  const known =
    searchTexts.get(line) ??
    nameKey(joined([number, from, to, text, author, describeWarnings(line)], ' '));
  searchTexts.set(line, known);
  return known;
}

/** The lines that pass the filter and hold every word of the query. */
export function searchLines(state: IncidentState, query: string, filter: string): readonly Line[] {
  const lines = LINE_FILTERS.find(({ value }) => value === filter)?.select(state) ?? state.lines;
  const words = nameKey(query).split(' ').filter(Boolean);
  if (words.length === 0) return lines;
  return lines.filter((line) =>
    words.every(
      (word) =>
        searchText(line).includes(word) ||
        (line.deviation && nameKey(reasonOf(state, line)).includes(word)),
    ),
  );
}
