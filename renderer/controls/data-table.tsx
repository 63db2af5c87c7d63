import type { ReactNode } from 'react';
import { Hint } from './layout';
import { RowTable, type RowTableProps } from './row-table';
import { isLongList } from './use-rows-in-view';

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
  // Sized by their content, the columns of a long table would shift with the rows that are drawn.
  const shares = columns.filter(({ kind }) => !kind).length;
  const shared = isLongList(table.rows) ? { width: `${100 / shares}%` } : undefined;
  return (
    <RowTable
      {...table}
      rowHeight={rowHeight}
      head={columns.map(({ title, kind }, index) =>
        title ? (
          <th key={index} className={kind} style={kind ? undefined : shared}>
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
