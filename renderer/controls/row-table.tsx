import { Fragment, useMemo, type ComponentProps, type ReactNode, type UIEvent } from 'react';
import { Scroller } from './layout';
import { Sheet } from './sheet';
import { useRowsInView, type RowHandles, type RowInView, type Rows } from './use-rows-in-view';

export type RowProps = ComponentProps<'tr'> & { readonly 'data-marked'?: boolean };

interface Drawing<Row> {
  readonly cells: (row: Row, index: number) => ReactNode;
  readonly rowProps?: (row: Row) => RowProps;
}

const Gap = ({ height }: { readonly height: number }): ReactNode =>
  height > 0 && <tr aria-hidden style={{ height, overflowAnchor: 'none' }} />;

/** A tight column is as wide as the rows that are drawn. It may grow as they change, but not go to and fro. */
function holdColumns({ currentTarget: scroller }: UIEvent<HTMLElement>): void {
  const heads = [...scroller.querySelectorAll<HTMLElement>('thead :is(.tight, .actions)')];
  const widths = heads.map((head) => (scroller.scrollTop > 0 ? `${head.offsetWidth}px` : ''));
  for (const [index, { style }] of heads.entries()) style.minWidth = widths[index] ?? '';
}

function TableRow<Row>(props: RowInView<Row> & RowHandles & Drawing<Row>): ReactNode {
  const { row, rowKey, index, cells, rowProps, measure, onFocus } = props;
  // Scrolling leaves `cells` as it is, and so draws only the rows that come into view.
  const content = useMemo(() => cells(row, index), [cells, row, index]);
  return (
    <tr
      {...rowProps?.(row)}
      aria-rowindex={index + 2}
      data-index={index}
      ref={measure}
      onFocus={() => onFocus(rowKey)}
    >
      {content}
    </tr>
  );
}

export interface RowTableProps<Row> extends Rows<Row>, Drawing<Row> {
  /** The cells of the head, one for each column. */
  readonly head: readonly ReactNode[];
}

/** A table that scrolls under its head, and costs the same however long it grows. */
export function RowTable<Row>({ head, cells, rowProps, ...rows }: RowTableProps<Row>): ReactNode {
  const { scroller, isLong, drawn, gapAtEnd, ...handles } = useRowsInView(rows);
  return (
    <Scroller
      ref={scroller}
      tabIndex={0}
      data-long={isLong}
      onScroll={isLong ? holdColumns : undefined}
      sx={{ scrollPaddingTop: 32 }}
    >
      <Sheet aria-rowcount={rows.rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>{head}</tr>
        </thead>
        <tbody>
          {drawn.map((item) => (
            <Fragment key={item.rowKey}>
              <Gap height={item.gap} />
              <TableRow {...item} {...handles} cells={cells} rowProps={rowProps} />
            </Fragment>
          ))}
          <Gap height={gapAtEnd} />
        </tbody>
      </Sheet>
    </Scroller>
  );
}
