import { counted } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import type { Line } from '../../record/line';
import { logbookView } from '../../record/view';
import { incidentTime } from '../incident/incident';

// Folding is for the screen alone. Paper and exports have every line.

/** Fewer lines are read sooner than their fold is opened. */
const SHORTEST_FOLD = 3;

/** A run of routine lines, oldest first. */
export interface Fold {
  readonly id: string;
  readonly lines: readonly Line[];
}

export type StoryRow = Line | Fold;

export const isFold = (row: StoryRow): row is Fold => 'lines' in row;

/** As with the passengers of a bus: the next line says the same, and shows the warning and its reason. */
function isRepeatedBy({ text, deviation }: Line, next: Line): boolean {
  if (!deviation?.reason || next.text !== text || next.deviation?.reason !== deviation.reason)
    return false;
  const codes = next.deviation.warnings.map(({ code }) => code);
  return deviation.warnings.every(({ code }) => codes.includes(code));
}

/** The Einsatztagebuch with its routine folded, oldest first. */
export const story = logbookView((state): readonly StoryRow[] => {
  // This runs after every entry, and looking up each line's id would take most of its time.
  const struck = new Set([...state.strikes.keys()].map((id) => state.linesById.get(id)?.order));
  const isShownElsewhere = ({ partOf, marginal, order }: Line): boolean =>
    (partOf !== undefined && state.linesById.has(partOf)) || (marginal && !struck.has(order));
  // The two differ after a late entry.
  const newest = state.lines.findLast((line) => !isShownElsewhere(line))?.order;
  const lastSaved = state.eventCount - 1;
  const showsDeviation = (line: Line, position: number): boolean => {
    if (line.deviation === undefined) return false;
    const next = state.lines[position + 1];
    return !next || struck.has(next.order) || !isRepeatedBy(line, next);
  };
  const standsOut = (line: Line, position: number): boolean =>
    line.order === newest ||
    line.order === lastSaved ||
    showsDeviation(line, position) ||
    line.afterClosing ||
    struck.has(line.order);

  const rows: StoryRow[] = [];
  let run: Line[] = [];
  let position = -1;
  for (const line of state.lines) {
    position++;
    if (isShownElsewhere(line)) continue;
    if (line.routine && !standsOut(line, position)) {
      run.push(line);
      continue;
    }
    const first = run[0];
    if (first) {
      if (run.length < SHORTEST_FOLD) rows.push(...run);
      else rows.push({ id: `fold/${first.id}`, lines: run });
      run = [];
    }
    rows.push(line);
  }
  return rows;
});

/**
 * `opened` has the ids of the lines that folds held when they were opened. So a fold stays open
 * when it grows, and both halves do when a late entry splits it.
 */
export function isOpen({ lines }: Fold, opened: ReadonlySet<string>): boolean {
  return opened.size > 0 && lines.some(({ id }) => opened.has(id));
}

export function toggled(fold: Fold, opened: ReadonlySet<string>): ReadonlySet<string> {
  const ids = new Set(fold.lines.map(({ id }) => id));
  return new Set(
    isOpen(fold, opened) ? [...opened].filter((id) => !ids.has(id)) : [...opened, ...ids],
  );
}

/** With each open fold's lines before it, which is beneath it where the newest is on top. */
export function unfolded(
  rows: readonly StoryRow[],
  opened: ReadonlySet<string>,
): readonly StoryRow[] {
  if (opened.size === 0) return rows;
  const shown: StoryRow[] = [];
  for (const row of rows) {
    if (isFold(row) && isOpen(row, opened)) for (const line of row.lines) shown.push(line);
    shown.push(row);
  }
  return shown;
}

export interface FoldSummary {
  readonly numbers: string;
  readonly times: string;
  /** Counts by kind, the most frequent first. */
  readonly contents: string;
}

const span = (ends: readonly string[]): string => [...new Set(ends)].join('–');

export function summaryOf(state: IncidentState, { lines }: Fold): FoldSummary {
  const ends = [lines[0], lines.at(-1)].filter((line) => line !== undefined);
  const kinds = [...Map.groupBy(lines, ({ routine }) => routine?.many).values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((alike) => {
      const routine = alike[0]?.routine;
      return routine ? counted(alike.length, routine.one, routine.many) : [];
    });
  return {
    numbers: span(ends.map(({ number }) => number)),
    times: span(ends.map(({ at }) => incidentTime(state, at))),
    contents: kinds.join(', '),
  };
}
