import type { CountKey } from '../../../shared/base/triage/categories';
import type { TableColumn } from '../../controls/data-table';
import { Faint, Wrong } from '../../controls/layout';
import { CategoryTag } from './category-tag';

/** A column of figures for each category. */
export function countColumns<Row, Key extends CountKey>(
  keys: readonly Key[],
  countsOf: (row: Row) => Readonly<Record<Key, number>>,
): TableColumn<Row>[] {
  return keys.map((key) => ({
    title: <CategoryTag category={key} />,
    kind: 'figure',
    cell: (row) => {
      const figure = countsOf(row)[key];
      if (figure < 0) return <Wrong>−{-figure}</Wrong>;
      return figure > 0 ? <b>{figure}</b> : <Faint>0</Faint>;
    },
  }));
}
