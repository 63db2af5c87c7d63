import { COUNT_LABELS, sumCounts } from '../../../shared/base/triage/categories';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { sectionName } from '../../../shared/scene/sections/section';
import { tallies, TALLY_CATEGORIES } from '../../../shared/scene/tallies/tally';
import { figureColumn, note, table } from '../blocks';
import type { Body, Sheet } from '../part';

/** Form 1. */
export function talliesForm({ state }: Sheet): Body {
  const lists = tallies(state);
  const total = sumCounts(lists.map(({ counts }) => counts));
  const rows = lists.map(({ team, sectionId, counts, from, until }) => [
    team,
    sectionName(state, sectionId),
    incidentTime(state, from),
    incidentTime(state, until),
    ...TALLY_CATEGORIES.map((category) => counts[category]),
  ]);
  const columns = [
    { title: 'Team' },
    { title: 'Abschnitt' },
    figureColumn('Von'),
    figureColumn('Bis'),
    ...TALLY_CATEGORIES.map((category) => figureColumn(COUNT_LABELS[category], 42)),
  ];
  const sum = {
    sum: ['Summe', '', '', '', ...TALLY_CATEGORIES.map((category) => total[category])],
  };
  return {
    orientation: 'portrait',
    empty: lists.length === 0,
    content: [
      table(columns, lists.length > 0 ? [...rows, sum] : [], { empty: 'Keine Strichlisten.' }),
      note('Nichtärztliche Vorsichtung: Unverletzte zählen als GRÜN, SCHWARZ ist vorläufig.'),
    ],
  };
}
