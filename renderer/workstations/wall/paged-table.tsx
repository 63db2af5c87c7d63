import type { ReactNode } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Faint, Panel } from '../../controls/layout';
import { useNow } from '../../shell/use-now';

const TURN_AFTER = 10 * SECOND;

interface Props<Row> {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly columns: readonly TableColumn<Row>[];
  readonly rows: readonly Row[];
  readonly keyOf: (row: Row) => string;
  readonly perPage: number;
  readonly empty: string;
}

/** Nobody scrolls a wall, so a long table turns its pages by itself. */
export function PagedTable<Row>({ title, tools, rows, perPage, ...table }: Props<Row>): ReactNode {
  const pages = Math.max(1, Math.ceil(rows.length / perPage));
  const page = Math.floor(useNow() / TURN_AFTER) % pages;
  const even = Math.ceil(rows.length / pages);
  const head = (
    <>
      {tools}
      {pages > 1 && (
        <Faint sx={{ ml: 'auto' }}>
          Seite {page + 1} von {pages}
        </Faint>
      )}
    </>
  );
  return (
    <Panel title={title} tools={head}>
      <DataTable {...table} rows={rows.slice(page * even, (page + 1) * even)} />
    </Panel>
  );
}
