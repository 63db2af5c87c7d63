import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Layout, Values } from '../../shared/office/lists/layouts';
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
}

/** Merges an imported list into the known entries. Whatever the list does not mention stays as it is. */
export function mergeList(layout: Layout, known: readonly Values[], reading: ListReading): Merger {
  const problems = [...reading.problems];
  let added = 0;
  const items = matchRows(layout, known, reading.rows).flatMap((match, index): Values[] => {
    const row = reading.rows[index] ?? {};
    if (match === 'ambiguous') {
      problems.push({ line: reading.lines[index] ?? 0, message: AMBIGUOUS });
      return [];
    }
    if (match === 'new') {
      added++;
      return [{ ...row, id: randomUUID() }];
    }
    const merged = { ...match, ...stated(row, reading.given[index] ?? []) };
    return isDeepStrictEqual(merged, match) ? [] : [merged];
  });
  return {
    items,
    added,
    updated: items.length - added,
    problems: problems.sort((a, b) => a.line - b.line),
  };
}

export function storeList(masterData: MasterData, layout: Layout, { items }: Merger): void {
  masterData.replaceAll(
    layout.list.name,
    items.map((item) => ({ id: String(item.id), key: layout.keyOf(item), item })),
  );
}
