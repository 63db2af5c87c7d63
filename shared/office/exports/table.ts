export type Value = string | number | boolean | Date | null;

/** One sheet of a workbook, one CSV table, or one array of the JSON. */
export interface Table {
  readonly key: string;
  readonly title: string;
  readonly columns: readonly { readonly key: string; readonly title: string }[];
  readonly rows: readonly (readonly Value[])[];
}

export type Columns<Row> = Readonly<
  Record<string, readonly [title: string, value: (row: Row) => Value | undefined]>
>;

export function tableOf<Row>(
  key: string,
  title: string,
  rows: readonly Row[],
  columns: Columns<Row>,
): Table {
  return {
    key,
    title,
    columns: Object.entries(columns).map(([columnKey, [heading]]) => ({
      key: columnKey,
      title: heading,
    })),
    rows: rows.map((row) => Object.values(columns).map(([, value]) => value(row) ?? null)),
  };
}

export const timeOf = (at: number | null | undefined): Date | null =>
  typeof at === 'number' ? new Date(at) : null;
