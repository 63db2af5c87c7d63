import { Fragment, useMemo, type ComponentProps, type ReactNode } from 'react';
import { Scroller } from './layout';
import { useRowsInView, type RowHandles, type RowInView, type Rows } from './use-rows-in-view';

const Gap = ({ height }: { readonly height: number }): ReactNode =>
  height > 0 && <div aria-hidden style={{ height, overflowAnchor: 'none' }} />;

interface ItemProps<Row> extends RowInView<Row>, RowHandles {
  readonly count: number;
  readonly draw: (row: Row) => ReactNode;
}

function Item<Row>(props: ItemProps<Row>): ReactNode {
  const { row, rowKey, index, count, draw, measure, onFocus } = props;
  // Scrolling leaves `draw` as it is, and so draws only the rows that come into view.
  const content = useMemo(() => draw(row), [draw, row]);
  return (
    <div
      role="listitem"
      aria-setsize={count}
      aria-posinset={index + 1}
      data-index={index}
      ref={measure}
      onFocus={() => onFocus(rowKey)}
    >
      {content}
    </div>
  );
}

interface Props<Row> extends Rows<Row>, Pick<ComponentProps<typeof Scroller>, 'sx'> {
  readonly label: string;
  readonly children: (row: Row) => ReactNode;
}

/** A list that scrolls, and costs the same however long it grows. */
export function RowList<Row>({ label, sx, children, ...rows }: Props<Row>): ReactNode {
  const { scroller, isLong, drawn, gapAtEnd, ...handles } = useRowsInView(rows);
  const count = rows.rows.length;
  return (
    <Scroller
      ref={scroller}
      tabIndex={0}
      role="group"
      aria-label={label}
      data-long={isLong}
      sx={sx}
    >
      <div role="list">
        {drawn.map((item) => (
          <Fragment key={item.rowKey}>
            <Gap height={item.gap} />
            <Item {...item} {...handles} count={count} draw={children} />
          </Fragment>
        ))}
        <Gap height={gapAtEnd} />
      </div>
    </Scroller>
  );
}
