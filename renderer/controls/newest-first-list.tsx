import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useRef, type ReactNode } from 'react';
import { Scroller } from './layout';

interface Props<Item> {
  readonly label: string;
  /** Oldest first; they are shown newest first. */
  readonly items: readonly Item[];
  readonly keyOf: (item: Item) => string;
  readonly rowHeight: number;
  readonly children: (item: Item) => ReactNode;
}

/** Draws only the rows in view, so that a list costs the same however long it grows. */
export function NewestFirstList<Item>(props: Props<Item>): ReactNode {
  const { label, items, keyOf, rowHeight, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const count = items.length;
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    getItemKey: useCallback(
      (index: number) => {
        const item = items[count - 1 - index];
        return item === undefined ? index : keyOf(item);
      },
      [items, count, keyOf],
    ),
    overscan: 4,
  });
  const rows = virtualizer.getVirtualItems();
  return (
    <Scroller ref={scroller} tabIndex={0} role="group" aria-label={label}>
      <div role="list" style={{ height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start }}>
        {rows.map(({ key, index }) => {
          const item = items[count - 1 - index];
          return (
            <div key={key} role="listitem" data-index={index} ref={virtualizer.measureElement}>
              {item !== undefined && children(item)}
            </div>
          );
        })}
      </div>
    </Scroller>
  );
}
