import type { ReactNode } from 'react';
import { Hint } from './layout';
import { RowTable, type RowTableProps } from './row-table';

export interface TableColumn<Row> {
  readonly title: ReactNode;
  readonly cell: (row: Row, index: number) => ReactNode;
  /** One of the classes of `Sheet`. */
  readonly kind?: 'figure' | 'tight' | 'actions';
}

interface Props<Row> extends Pick<RowTableProps<Row>, 'rows' | 'keyOf' | 'rowProps'> {
  readonly columns: readonly TableColumn<Row>[];
  /** Shown while there are no rows. It should say what to do first. */
  readonly empty: string;
  readonly rowHeight?: number;
}

/** A `RowTable` that is described column by column. */
export function DataTable<Row>({
  columns,
  empty,
  rowHeight = 28,
  ...table
}: Props<Row>): ReactNode {
  if (table.rows.length === 0) return <Hint>{empty}</Hint>;
  return (
    <RowTable
      {...table}
      rowHeight={rowHeight}
      head={columns.map(({ title, kind }, index) =>
        title ? (
          <th key={index} className={kind}>
            {title}
          </th>
        ) : (
          <td key={index} />
        ),
      )}
      cells={(row, position) =>
        columns.map(({ cell, kind }, index) => (
          <td key={index} className={kind}>
            {cell(row, position)}
          </td>
        ))
      }
    />
  );
}
