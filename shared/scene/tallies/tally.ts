import { z } from 'zod';
import { id, MAX_COUNT, name } from '../../base/fields';
import { nameKey } from '../../base/text/names';
import { noCounts, sum, sumCounts, type Counts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { standing, type Fact } from '../../record/facts';
import { view } from '../../record/view';
import { figureOf, type Figure } from '../situation/figures';

/** What a Vorsichtung can find. */
export const TALLY_CATEGORIES = ['red', 'yellow', 'green', 'dead'] as const;

const strokes = z.int().min(-MAX_COUNT).max(MAX_COUNT).default(0);

/** Strokes that a team adds to its list; negative ones take a stroke back. */
export const tallyMarkSchema = z.strictObject({
  team: name,
  sectionId: id,
  red: strokes,
  yellow: strokes,
  green: strokes,
  dead: strokes,
});
export type TallyMark = z.output<typeof tallyMarkSchema>;

export interface TalliesState {
  readonly tallyMarks: (Fact & TallyMark)[];
}

export function emptyTallies(): TalliesState {
  return { tallyMarks: [] };
}

export interface Tally {
  readonly key: string;
  readonly team: string;
  readonly sectionId: string;
  readonly counts: Counts;
  readonly from: number;
  readonly until: number;
}

export const tallyKey = ({ team, sectionId }: TallyMark): string => `${sectionId}/${nameKey(team)}`;

/** One list for each team in each section. It counts in no figure until it is reported. */
export const tallies = view((state): readonly Tally[] =>
  [...Map.groupBy(standing(state, state.tallyMarks), tallyKey)].flatMap(([key, marks]) => {
    const first = marks[0];
    const last = marks.at(-1);
    if (!first || !last) return [];
    const counts = noCounts();
    for (const category of TALLY_CATEGORIES)
      counts[category] = Math.max(
        0,
        sum(marks, (mark) => mark[category]),
      );
    return [
      { key, team: first.team, sectionId: first.sectionId, counts, from: first.at, until: last.at },
    ];
  }),
);

export interface SectionTally {
  readonly figure: Figure;
  readonly counts: Counts;
  readonly until: number;
  /** The section has been counted since the last stroke. */
  readonly reported: boolean;
}

export function sectionTallies(state: IncidentState): SectionTally[] {
  return [...Map.groupBy(tallies(state), ({ sectionId }) => sectionId)].flatMap(
    ([sectionId, teams]) => {
      const section = state.sections.get(sectionId);
      if (!section) return [];
      const figure = figureOf(state, section);
      const until = Math.max(...teams.map((team) => team.until));
      const counts = sumCounts(teams.map((team) => team.counts));
      return [{ figure, counts, until, reported: (figure.report?.at ?? -Infinity) >= until }];
    },
  );
}
