import { joined } from '../../base/text/phrases';
import { CATEGORIES, COUNT_LABELS, type Category, type Counts } from '../../base/triage/categories';

const NUMBER_WORDS = 'null eins zwo drei vier fünf sechs sieben acht neun zehn elf zwölf'.split(
  ' ',
);
const GRADES: Partial<Record<Category, string>> = {
  red: 'SK I',
  yellow: 'SK II',
  green: 'SK III',
  blue: 'SK IV',
};
const NOUNS: Readonly<Record<Category, string>> = {
  red: 'Rote',
  yellow: 'Gelbe',
  green: 'Grüne',
  blue: 'Blaue',
  dead: 'Tote',
  white: 'Unverletzte',
};

export const colour = (category: Category): string => COUNT_LABELS[category].toLowerCase();
export const grade = (category: Category): string => GRADES[category] ?? colour(category);

type Manner = (count: number, category: Category) => string;

/** `3 rot` */
export const plainly: Manner = (count, category) => `${count} ${colour(category)}`;
/** `3 mal SK I` */
export const byGrade: Manner = (count, category) => `${count} mal ${grade(category)}`;
/** `drei Rote`, as the object of a sentence. */
export const inWords: Manner = (count, category) =>
  count === 1
    ? `einen ${NOUNS[category]}n`
    : `${count === 0 ? 'keine' : (NUMBER_WORDS[count] ?? count)} ${NOUNS[category]}`;

export const listed = (parts: readonly string[]): string =>
  joined([joined(parts.slice(0, -1)), parts.at(-1)], ' und ');

/**
 * Says the categories that hold anyone, and those of `also` even if they are empty: what a message
 * leaves out keeps its figure.
 */
export function amounts(
  counts: Partial<Counts>,
  manner: Manner,
  also: readonly (keyof Counts)[] = [],
): string[] {
  const { priority = 0, red = 0 } = counts;
  const saysPriority = priority > 0 || (red > 0 && also.includes('priority'));
  return CATEGORIES.filter((category) => counts[category] || also.includes(category)).map(
    (category) =>
      joined([
        manner(counts[category] ?? 0, category),
        category === 'red' && saysPriority && `davon ${priority} TP`,
      ]),
  );
}
