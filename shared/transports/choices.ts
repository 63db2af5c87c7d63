import { bedBoard, bedsOpenTo } from '../hospitals/beds';
import { hospitalLabel } from '../hospitals/hospital';
import type { IncidentState } from '../record/state';
import { SCENE, sectionChoice } from '../sections/section';
import { presentSituation } from '../situation/figures';
import { type Choice, matchChoices } from '../text/names';
import { joined } from '../text/phrases';
import { type BedCategory, describeCounts } from '../triage/categories';

interface Urgency {
  readonly category: BedCategory;
  readonly priority: boolean;
}

const RED: Choice<Urgency> = {
  value: { category: 'red', priority: false },
  label: 'ROT',
  shortcuts: ['1', 'r', 'ro'],
  detail: '1',
};
const LESS_URGENT: readonly Choice<Urgency>[] = [
  { value: { category: 'yellow', priority: false }, label: 'GELB', shortcuts: ['2'], detail: '2' },
  { value: { category: 'green', priority: false }, label: 'GRÜN', shortcuts: ['3'], detail: '3' },
];

export const BED_CHOICES: readonly Choice<Urgency>[] = [RED, ...LESS_URGENT];
export const URGENCY_CHOICES: readonly Choice<Urgency>[] = [
  {
    value: { category: 'red', priority: true },
    label: 'ROT TP',
    shortcuts: ['t', 'tp', '1tp'],
    detail: 'T',
  },
  ...BED_CHOICES,
];

/** The places that patients can leave from, with who is there. */
export function sourceChoices(state: IncidentState): Choice[] {
  const { rows } = presentSituation(state);
  return rows
    .toSorted((a, b) => Number(a.section === SCENE) - Number(b.section === SCENE))
    .map(({ section, counts }) => ({ ...sectionChoice(section), detail: describeCounts(counts) }));
}

function only<Value>(typed: string, choices: readonly Choice<Value>[]): Value | undefined {
  const [first, second] = typed.trim() === '' ? [] : matchChoices(typed, choices);
  return second ? undefined : first?.value;
}

/** Once the form names a category, those with a bed come first: the section's own, then by drive. */
export function hospitalChoices(
  state: IncidentState,
  typed: { readonly section?: string; readonly category: string },
): Choice[] {
  const category = only(typed.category, URGENCY_CHOICES)?.category;
  const sectionId = only(typed.section ?? '', sourceChoices(state)) ?? '';
  return bedBoard(state)
    .map((row) => {
      const { hospital, full } = row;
      const account = category && row.beds[category];
      const allotted = account?.allottedBySection.get(sectionId) ?? 0;
      const open = category ? bedsOpenTo(row, sectionId, category) > 0 : !full;
      const detail = joined(
        [
          full && 'VOLL',
          allotted > 0 && `${allotted} zugeteilt`,
          account && `${account.free} frei`,
          hospital.minutes !== null && `${hospital.minutes} min`,
        ],
        ' · ',
      );
      const rank = open ? Number(allotted === 0) : 2;
      const label = hospitalLabel(state, hospital);
      return { value: hospital.id, label, detail, rank, minutes: hospital.minutes ?? 9999 };
    })
    .sort((a, b) => a.rank - b.rank || a.minutes - b.minutes);
}
