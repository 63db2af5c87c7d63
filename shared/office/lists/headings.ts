import { nameKey } from '../../base/text/names';
import { BED_CATEGORIES } from '../../base/triage/categories';
import { readBedHeading, type BedHeading } from './bed-headings';
import type { Layout, ListField } from './layout';

/** A column's heading, a part for each row of the header that has one, from the top. */
export type Heading = readonly string[];

export const headingText = (heading: Heading): string => heading.join(' ').replace(/\s+/g, ' ');

export const isBedField = (key: string): boolean => BED_CATEGORIES.some((bed) => bed === key);
export const hasBeds = ({ fields }: Layout): boolean => fields.some(({ key }) => isBedField(key));

const FILLER =
  /\b(betten|plaetze|kapazitaet(en)?|manv|anzahl|patienten|freie?|verfuegbare?|sofort|ca|in|min|minuten)\b/g;

/** A heading as it stands, and without the words that only say what is counted. */
function spellingsOf(heading: string): string[] {
  const words = nameKey(heading.normalize('NFKC')).replaceAll('_', ' ');
  return [words, words.replace(FILLER, '')].map((spelling) => spelling.replace(/[^a-z\d]/g, ''));
}

const titles = new Map<ListField, string>();

function isNamed(field: ListField, spellings: readonly string[]): boolean {
  const title = titles.get(field) ?? spellingsOf(field.title)[0] ?? '';
  titles.set(field, title);
  return spellings.some((spelling) => spelling === title || field.names?.test(spelling));
}

/** The field, other than one for beds, that this text could head if it stood alone. */
export function fieldNamed({ fields }: Layout, text: string): ListField | undefined {
  const spellings = spellingsOf(text);
  return fields.find(
    (field) =>
      !isBedField(field.key) &&
      (isNamed(field, spellings) ||
        field.otherwise?.some((names) => spellings.some((spelling) => names.test(spelling)))),
  );
}

export interface Match {
  /** Empty for a column of beds, since which of them holds is decided among all. */
  field: string;
  beds?: BedHeading;
}

/** For each column what its heading names. Two columns may name the same field. */
export function matchHeadings(layout: Layout, headings: readonly Heading[]): Match[] {
  const matches = headings.map((): Match => ({ field: '' }));
  const fields = layout.fields.filter(({ key }) => !isBedField(key));
  const whole = headings.map((heading) => spellingsOf(headingText(heading)));
  const lowest = headings.map((heading) => spellingsOf(heading.at(-1) ?? ''));

  function claim(field: ListField, spellings: readonly string[][], names?: RegExp): void {
    if (matches.some((match) => match.field === field.key)) return;
    matches.forEach((match, column) => {
      const spelled = spellings[column] ?? [];
      if (match.field || match.beds || whole[column]?.some((text) => field.never?.test(text)))
        return;
      if (names ? spelled.some((text) => names.test(text)) : isNamed(field, spelled))
        match.field = field.key;
    });
  }

  for (const spellings of [whole, lowest]) for (const field of fields) claim(field, spellings);
  if (hasBeds(layout))
    matches.forEach((match, column) => {
      // Without merged cells, the heading of the column before seems to stand above this one.
      const parts = headings[column]?.filter((part) => !fieldNamed(layout, part)) ?? [];
      if (!match.field) match.beds = readBedHeading(parts.join(' '));
    });
  for (const field of fields)
    for (const names of field.otherwise ?? [])
      for (const spellings of [whole, lowest]) claim(field, spellings, names);
  // These looser matches are not used for figures: `Fahrzeit (nachts)` means something else.
  const unqualified = headings.map((heading) =>
    spellingsOf(headingText(heading).replace(/[([].*?[)\]]/g, '')),
  );
  const topmost = headings.map(([top = '']) => spellingsOf(top));
  for (const spellings of [unqualified, topmost])
    for (const field of fields) if (!field.figure) claim(field, spellings);
  return matches;
}

/** The fields that each count one kind of special place. */
export const specialFields = ({ fields }: Layout): string[] =>
  fields.flatMap(({ key, partOf }) => (partOf === 'special' ? key : []));
