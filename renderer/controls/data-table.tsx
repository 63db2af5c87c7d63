import { Button } from '@mui/material';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Hint, Scroller } from './layout';
import { Sheet } from './sheet';

const PAGE = 60;

export interface TableColumn<Row> {
  readonly title: ReactNode;
  readonly cell: (row: Row, index: number) => ReactNode;
  /** One of the classes of `Sheet`. */
  readonly kind?: 'figure' | 'tight' | 'actions';
}

interface Props<Row> {
  readonly columns: readonly TableColumn<Row>[];
  readonly rows: readonly Row[];
  readonly keyOf: (row: Row) => string;
  /** Shown while there are no rows. It should say what to do first. */
  readonly empty: string;
  readonly rowProps?: (row: Row) => ComponentProps<'tr'> & { readonly 'data-marked'?: boolean };
  /** Further rows, such as a sum. */
  readonly children?: ReactNode;
}

/** Draws a long list a page at a time, so that entries stay quick beside it. */
export function DataTable<Row>({
  columns,
  rows,
  keyOf,
  empty,
  rowProps,
  children,
}: Props<Row>): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (rows.length === 0) return <Hint>{empty}</Hint>;
  return (
    <Scroller tabIndex={0}>
      <Sheet>
        <thead>
          <tr>
            {columns.map(({ title, kind }, index) =>
              title ? (
                <th key={index} className={kind}>
                  {title}
                </th>
              ) : (
                <td key={index} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, position) => (
            <tr key={keyOf(row)} {...rowProps?.(row)}>
              {columns.map(({ cell, kind }, index) => (
                <td key={index} className={kind}>
                  {cell(row, position)}
                </td>
              ))}
            </tr>
          ))}
          {children}
        </tbody>
      </Sheet>
      {rows.length > shown && (
        <Button fullWidth onClick={() => setShown(shown + 5 * PAGE)}>
          {rows.length - shown} weitere zeigen
        </Button>
      )}
    </Scroller>
  );
}
