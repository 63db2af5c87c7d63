import type { Choice } from '../text/names';
import {
  describeCategory,
  type BedCategory,
  type Category,
  type TransportCategory,
} from './categories';

export interface Finding<Kind> {
  readonly category: Kind;
  readonly priority: boolean;
}

function choice<Kind extends Category>(
  category: Kind,
  shortcuts: readonly string[],
  priority = false,
): Choice<Finding<Kind>> {
  return {
    value: { category, priority },
    label: describeCategory(category, priority),
    shortcuts,
    detail: shortcuts[0]?.toUpperCase(),
  };
}

const sk = (number: number, roman: string): string[] =>
  [`${number}`, roman].flatMap((numeral) => [numeral, `sk${numeral}`, `sk ${numeral}`]);

export const BED_CHOICES: readonly Choice<Finding<BedCategory>>[] = [
  choice('red', [...sk(1, 'i'), 'r', 'ro']),
  choice('yellow', sk(2, 'ii')),
  choice('green', sk(3, 'iii')),
];
export const URGENCY_CHOICES: readonly Choice<Finding<TransportCategory>>[] = [
  choice('red', ['t', 'tp', '1tp'], true),
  ...BED_CHOICES,
  choice('blue', sk(4, 'iv')),
];
export const CATEGORY_CHOICES: readonly Choice<Finding<Category>>[] = [
  ...URGENCY_CHOICES,
  choice('dead', ['s', 'tot', 'ex']),
  choice('white', ['w']),
];

export const UNTRIAGED_LABEL = 'ohne Sichtung';
export const TRIAGE_CHOICES: readonly Choice<Finding<Category | null>>[] = [
  ...CATEGORY_CHOICES,
  {
    value: { category: null, priority: false },
    label: UNTRIAGED_LABEL,
    shortcuts: ['o', '0'],
    detail: 'O',
  },
];
