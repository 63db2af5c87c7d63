import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import type { Grid } from './grid';
import { findHeader } from './header';
import { matchHeadings } from './headings';
import type { Layout } from './layout';
import type { Choices, Remark } from './reading';

/** A sheet with bed figures may be the list, even if its column of names is not understood. */
function looksLikeList(layout: Layout, grid: Grid): boolean {
  const matches = matchHeadings(layout, findHeader(layout, grid).headings);
  return (
    (new Set(matches.flatMap(({ beds }) => beds?.categories ?? [])).size > 1 &&
      grid.rows.length > 1 &&
      grid.rows.some(({ cells }) => cells.some((cell) => typeof cell === 'number'))) ||
    layout.fields.every(
      ({ key, required }) => !required || matches.some(({ field }) => field === key),
    )
  );
}

/**
 * The one sheet that looks like this kind of list, or those between which a person must choose.
 * A hidden one is read only by name.
 */
export function candidateSheets(
  layout: Layout,
  grids: readonly Grid[],
  { sheet }: Choices,
): readonly Grid[] {
  if (sheet !== undefined) {
    const named = grids.filter(({ name }) => name === sheet);
    if (named.length === 0)
      throw new Refusal(`Das Blatt ${quoted(sheet)} gibt es nicht, oder es ist leer.`);
    return named;
  }
  const visible = grids.filter(({ hidden }) => !hidden);
  const fitting = visible.length > 1 ? visible.filter((grid) => looksLikeList(layout, grid)) : [];
  return fitting.length > 0 ? fitting : visible;
}

export function notesOnSheets(grids: readonly Grid[], read: Grid): Remark[] {
  const others = grids
    .filter((grid) => grid !== read)
    .map(
      ({ name, hidden }) =>
        `Das ${hidden ? 'ausgeblendete ' : ''}Blatt ${quoted(name)} wird nicht gelesen.`,
    );
  return [...others, ...(read.remarks ?? [])].map((message) => ({ line: 0, message }));
}
