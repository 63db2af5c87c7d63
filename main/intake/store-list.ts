import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { doubtsAboutNames } from '../../shared/office/lists/doubts';
import type { Layout, Values } from '../../shared/office/lists/layout';
import { AMBIGUOUS, matchRows, stated } from '../../shared/office/lists/match-rows';
import type { ListReading, Remark } from '../../shared/office/lists/reading';
import type { MasterData } from '../storage/master-data';

export interface Merger {
  /** The entries that are new or changed. */
  readonly items: readonly Values[];
  readonly added: number;
  readonly updated: number;
  /** The problems found while reading, plus the rows that match several entries. */
  readonly problems: Remark[];
  readonly notes: Remark[];
}

const overwritten = (before: Values | undefined, row: Values, given: readonly string[]): Values =>
  before ? { ...before, ...stated(row, given) } : row;

/** Merges an imported list into the known entries. Whatever the list does not mention stays as it is. */
export function mergeList(layout: Layout, known: readonly Values[], reading: ListReading): Merger {
  const problems = [...reading.problems];
  const added: { row: Values; line: number }[] = [];
  const merge = layout.merge ?? overwritten;
  const items = matchRows(layout, known, reading.rows).flatMap((match, index): Values[] => {
    const row = reading.rows[index] ?? {};
    const line = reading.lines[index] ?? 0;
    const given = reading.given[index] ?? [];
    if (match === 'ambiguous') {
      problems.push({ line, message: AMBIGUOUS });
      return [];
    }
    if (match === 'new') {
      added.push({ row, line });
      return [{ ...merge(undefined, row, given), id: randomUUID() }];
    }
    const replacing = given.filter((field) => !reading.onlyIfNew.includes(field) || !match[field]);
    const merged = merge(match, row, replacing);
    return isDeepStrictEqual(merged, match) ? [] : [merged];
  });
  const byLine = (a: Remark, b: Remark): number => a.line - b.line;
  return {
    items,
    added: added.length,
    updated: items.length - added.length,
    problems: problems.sort(byLine),
    notes: [...reading.notes, ...doubtsAboutNames(layout, known, added)].sort(byLine),
  };
}

export function storeList(masterData: MasterData, layout: Layout, { items }: Merger): void {
  masterData.replaceAll(
    layout.list.name,
    items.map((item) => ({ id: String(item.id), key: layout.keyOf(item), item })),
  );
}
