import { z } from 'zod';
import { bedCategorySchema } from '../../base/triage/categories';

export const MAX_ROWS = 200_000;
/** With room for titles and headings. */
export const MAX_SHEET_ROWS = MAX_ROWS + 300;
export const MAX_LIST = 50 * 1024 * 1024;
export const TOO_MANY_ROWS = 'Die Liste hat mehr als 200.000 Zeilen.';
export const LIST_TOO_LARGE = 'Die Datei ist größer als 50 MB.';

/** What a person has decided, where the list does not say or was misunderstood. */
export const choicesSchema = z.strictObject({
  sheet: z.string().optional(),
  /** The line of the headings; 0 for none. */
  header: z.int().min(0).optional(),
  /** By a column's heading or letter, the field that it holds; empty to leave it out. */
  columns: z.record(z.string(), z.string()).default({}),
  /** The lines to take although they are hidden, struck through or marked as withdrawn. */
  take: z.array(z.int()).optional(),
  /** Only the hospitals of these Länder, by name or code, with commas between. */
  land: z.string().max(500).optional(),
  /** Only the hospitals within `km` of these coordinates, or of this town or postcode of the list. */
  near: z.string().max(200).optional(),
  km: z.number().positive('Der Umkreis muss größer als 0 sein.').optional(),
});
export type Choices = z.output<typeof choicesSchema>;

const remarkSchema = z.object({
  /** 0 for the file as a whole. */
  line: z.int(),
  message: z.string(),
  /** Its letter, if the remark is about one column or one cell. */
  column: z.string().optional(),
  /** Set for a row that is left out unless `take` names it. */
  leftOut: z.object({ name: z.string(), city: z.string() }).optional(),
  /** The hospital whose row could not be read. */
  unread: z.string().optional(),
});
export type Remark = z.infer<typeof remarkSchema>;

const columnSchema = z.object({
  letter: z.string(),
  heading: z.string(),
  field: z.string(),
  sample: z.string(),
  hidden: z.boolean(),
  /** The question is about this column. */
  unsettled: z.boolean(),
  /** Its occupied beds are taken off another column's total. */
  subtracted: z.boolean(),
});
export type Column = z.infer<typeof columnSchema>;

export const readingSchema = z.object({
  sheets: z.array(z.string()),
  hiddenSheets: z.array(z.string()),
  sheet: z.string(),
  header: z.int(),
  columns: z.array(columnSchema),
  /** A question for the user. No row is read until it is answered. */
  question: z.string().optional(),
  /** A bed figure that cannot be read is `null`. */
  rows: z.array(z.record(z.string(), z.unknown())),
  /** The line of each row. */
  lines: z.array(z.int()),
  /** For each row the fields that it fills. An empty cell changes nothing that is known. */
  given: z.array(z.array(z.string())),
  /** Fields that fill a new entry, and never replace what is stored. */
  onlyIfNew: z.array(z.string()),
  /** The categories whose figures are what is free now. */
  free: z.array(bedCategorySchema),
  /** By what the list can be narrowed. */
  narrowable: z.array(z.enum(['land', 'near'])),
  /** Rows that were left out, and cells that hold an error. */
  problems: z.array(remarkSchema),
  /** What was passed over, and what was taken and should be looked at. */
  notes: z.array(remarkSchema),
  /** The lines of sums, repeated headings and footers. */
  skipped: z.array(z.int()),
});
export type ListReading = z.infer<typeof readingSchema>;

/** A reading cut to what a screen can show, with what storing it changes. */
export const previewSchema = readingSchema.extend({
  total: z.int(),
  problemCount: z.int(),
  noteCount: z.int(),
  added: z.int(),
  updated: z.int(),
});
export type Preview = z.infer<typeof previewSchema>;

export function describeRemark({ line, message }: Remark): string {
  return line > 0 ? `Zeile ${line}: ${message}` : message;
}
