import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';

/** A list of up to this many rows is drawn whole. */
const SHORT = 50;
export const isLongList = (rows: readonly unknown[]): boolean => rows.length > SHORT;

/** The virtualizer places all its rows anew for each new one, so at the top it is given only these. */
const FIRST_ROWS = 300;
/** Assumed until the list has been laid out. */
const FIRST_VIEW = { width: 0, height: 200 };
/** Such a browser keeps the rows in view still when those above them change. */
const ANCHORS_ITSELF = CSS.supports('overflow-anchor', 'auto');

export interface Rows<Row> {
  readonly rows: readonly Row[];
  readonly keyOf: (row: Row) => string;
  /** The usual height of a row. Each is measured once it is drawn. */
  readonly rowHeight: number;
}

export interface RowInView<Row> {
  readonly row: Row;
  readonly rowKey: string;
  readonly index: number;
  /** The height of the rows that are left out before it. */
  readonly gap: number;
}

/** What a row's element must be given, with `data-index`. */
export interface RowHandles {
  readonly measure: ((element: HTMLElement | null) => void) | undefined;
  readonly onFocus: (rowKey: string) => void;
}

interface RowsInView<Row> extends RowHandles {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly isLong: boolean;
  readonly drawn: readonly RowInView<Row>[];
  readonly gapAtEnd: number;
}

/** Rows turn out higher than was assumed, so a jump to the end would otherwise fall short of it. */
function useStayingAtEnd(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  height: number,
): void {
  const isAtEnd = useRef(false);
  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const note = (): void => {
      const { scrollTop, clientHeight, scrollHeight } = list;
      isAtEnd.current = scrollTop > clientHeight && scrollTop + clientHeight >= scrollHeight - 1;
    };
    // Captured, so that it comes before the rows of the new place are drawn.
    list.addEventListener('scroll', note, true);
    // The browser would glide to where the end was when the key was pressed.
    const jump = (event: KeyboardEvent): void => {
      const { key, target } = event;
      if (key !== 'End' || (target instanceof Element && target.matches('input, select, textarea')))
        return;
      event.preventDefault();
      list.scrollTo({ top: list.scrollHeight });
    };
    list.addEventListener('keydown', jump);
    return () => {
      list.removeEventListener('scroll', note, true);
      list.removeEventListener('keydown', jump);
    };
  }, [scroller]);
  // Following a new last row would move another one under the pointer.
  useLayoutEffect(() => {
    isAtEnd.current = false;
  }, [count]);
  useLayoutEffect(() => {
    if (isAtEnd.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [scroller, height]);
}

/** A list that is scrolled by less than a row looks as if at its top, so a new first row must show. */
function useStayingAtTop(scroller: RefObject<HTMLElement | null>, rowHeight: number): void {
  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const note = (): void =>
      list.style.setProperty('overflow-anchor', list.scrollTop < rowHeight ? 'none' : 'auto');
    list.addEventListener('scroll', note);
    return () => list.removeEventListener('scroll', note);
  }, [scroller, rowHeight]);
}

function useScrolledPast(scroller: RefObject<HTMLElement | null>, height: number): boolean {
  const [isPast, setPast] = useState(false);
  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const note = (): void => flushSync(() => setPast(list.scrollTop > height));
    list.addEventListener('scroll', note);
    return () => list.removeEventListener('scroll', note);
  }, [scroller, height]);
  return isPast;
}

/**
 * The rows to draw: those in view, and the one that last had the focus with its neighbours. So
 * scrolling takes away neither the focus nor a dialog that the row opened, and Tab goes on from it.
 */
export function useRowsInView<Row>({ rows, keyOf, rowHeight }: Rows<Row>): RowsInView<Row> {
  const scroller = useRef<HTMLDivElement>(null);
  const [focusedKey, onFocus] = useState<string>();
  const isLong = isLongList(rows);
  const focused =
    isLong && focusedKey !== undefined ? rows.findIndex((row) => keyOf(row) === focusedKey) : -1;
  const needsAll =
    useScrolledPast(scroller, (FIRST_ROWS / 3) * rowHeight) || focused >= FIRST_ROWS - 1;
  const count = needsAll ? rows.length : Math.min(rows.length, FIRST_ROWS);
  const virtualizer = useVirtualizer({
    enabled: isLong,
    count,
    getScrollElement: () => scroller.current,
    initialRect: FIRST_VIEW,
    overscan: 3,
    estimateSize: () => rowHeight,
    getItemKey: useCallback(
      (index: number) => {
        const row = rows[index];
        return row === undefined ? index : keyOf(row);
      },
      [rows, keyOf],
    ),
    rangeExtractor: useCallback(
      (range: Range) => {
        const kept = focused < 0 ? [] : [focused - 1, focused, focused + 1];
        return [...new Set([...defaultRangeExtractor(range), ...kept])]
          .filter((index) => index >= 0 && index < range.count)
          .sort((a, b) => a - b);
      },
      [focused],
    ),
  });
  useLayoutEffect(() => {
    if (ANCHORS_ITSELF) virtualizer.shouldAdjustScrollPositionOnItemSizeChange = () => false;
  }, [virtualizer]);

  useStayingAtTop(scroller, rowHeight);
  const height = virtualizer.getTotalSize() + (rows.length - count) * rowHeight;
  useStayingAtEnd(scroller, rows.length, height);

  if (!isLong) {
    const drawn = rows.map((row, index) => ({ row, rowKey: keyOf(row), index, gap: 0 }));
    return { scroller, isLong, drawn, gapAtEnd: 0, measure: undefined, onFocus };
  }
  const items = virtualizer.getVirtualItems();
  const drawn = items.flatMap(({ index, start }, place) => {
    const row = rows[index];
    const gap = start - (items[place - 1]?.end ?? 0);
    return row === undefined ? [] : [{ row, rowKey: keyOf(row), index, gap }];
  });
  const gapAtEnd = height - (items.at(-1)?.end ?? 0);
  return { scroller, isLong, drawn, gapAtEnd, measure: virtualizer.measureElement, onFocus };
}
