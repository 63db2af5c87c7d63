import { z } from 'zod';

export const MAX_ROWS = 200_000;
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
});
export type Choices = z.output<typeof choicesSchema>;

const remarkSchema = z.object({ line: z.int(), message: z.string() });
export type Remark = z.infer<typeof remarkSchema>;

export const readingSchema = z.object({
  sheets: z.array(z.string()),
  sheet: z.string(),
  header: z.int(),
  columns: z.array(
    z.object({ letter: z.string(), heading: z.string(), field: z.string(), sample: z.string() }),
  ),
  /** A question for the user. No row is read until it is answered. */
  question: z.string().optional(),
  rows: z.array(z.record(z.string(), z.unknown())),
  /** The line of each row. */
  lines: z.array(z.int()),
  /** For each row the fields that it fills. An empty cell changes nothing that is known. */
  given: z.array(z.array(z.string())),
  /** Rows that were left out. */
  problems: z.array(remarkSchema),
  /** Rows that were taken, and should be looked at. */
  notes: z.array(remarkSchema),
  /** The lines of sums, repeated headings and footers. */
  skipped: z.array(z.int()),
});
export type ListReading = z.infer<typeof readingSchema>;

/** A reading cut to what a screen can show, with what storing it changes. */
export const previewSchema = readingSchema.extend({
  total: z.int(),
  problemCount: z.int(),
  added: z.int(),
  updated: z.int(),
});
export type Preview = z.infer<typeof previewSchema>;
