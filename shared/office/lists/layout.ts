import type { z } from 'zod';
import type { Plan } from '../../plans/plan';
import type { MasterItem, MasterList } from '../master-data/lists';
import type { CellReader } from './cells';

export interface ListField {
  readonly key: string;
  readonly title: string;
  /** Further headings, in lower case, with umlauts spelled out and only letters and digits. */
  readonly names?: RegExp;
  /** Fallback headings, best first, used only if no column matches the title or `names`. */
  readonly otherwise?: readonly RegExp[];
  /** Headings that it is not read from unasked. */
  readonly never?: RegExp;
  readonly read?: CellReader;
  readonly write?: (value: unknown, values: Values) => string | number | null;
  readonly required?: true;
  /** A word more in its heading may change what it means. */
  readonly figure?: true;
  /** It counts places, so a cell that two rows share is not the figure of each. */
  readonly counts?: true;
  /** The field that it goes into. It is neither stored nor exported. */
  readonly partOf?: string;
}

export type Values = Readonly<Record<string, unknown>>;

/** What the filled cells of a row say, by field. */
export type Draft = Record<string, unknown>;

export interface RowContext {
  readonly plan: Plan;
  readonly note: (field: string, message: string) => void;
}

export interface Layout {
  readonly title: string;
  readonly list: Omit<MasterList<MasterItem>, 'key' | 'label'>;
  /** The list's own schema, for a row that has no id yet. */
  readonly rowSchema: () => z.ZodType<Draft>;
  /** The list's own key, for a row that has no id yet. */
  readonly keyOf: (values: Values) => string;
  readonly fields: readonly ListField[];
  /** The fields that still identify an entry when the rest of its key has changed. */
  readonly knownBy: readonly string[];
  /** Fields that tell entries apart. An import may fill one in, but not change it. */
  readonly distinct?: readonly string[];
  /** A row that could be several stored entries is one more, and no problem. */
  readonly keepsVariants?: true;
  /** Finds entries that may be one under two names. Only those of one group are compared. */
  readonly lookalike?: {
    readonly field: string;
    readonly group: (name: string) => string;
    readonly mayBeSame: (a: string, b: string) => boolean;
  };
  /** Joins the parts of a row into their fields. */
  readonly assemble?: (draft: Draft, context: RowContext) => void;
  /** What a new entry gets where the row does not say. */
  readonly guess?: (draft: Draft, plan: Plan) => Draft;
  /** The entry after an import, where that is more than the given fields put in. */
  readonly merge?: (before: Values | undefined, row: Values, given: readonly string[]) => Values;
}

export const storedFields = ({ fields }: Layout): ListField[] =>
  fields.filter(({ partOf }) => !partOf);

/** A value as it stands in an exported list and in the preview. */
export function cellOf({ key, write }: ListField, values: Values): string | number | null {
  const value = values[key];
  if (write) return write(value, values);
  return typeof value === 'string' || typeof value === 'number' ? value : null;
}

export const textIn = (values: Values, key: string): string => {
  const value = values[key];
  return typeof value === 'string' ? value : '';
};
