import { useMemo, type ReactNode } from 'react';
import { compareWithScript } from '../../../shared/engine/drill/comparison';
import type { Drill } from '../../../shared/engine/drill/drill';
import { scriptOf } from '../../../shared/engine/drill/script';
import { DataTable } from '../../controls/data-table';
import { Faint, Panel, Wrong } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';

export function ComparisonPanel({ drill: { source, pace } }: { readonly drill: Drill }): ReactNode {
  const state = useIncident();
  const rows = useMemo(
    () => compareWithScript(state, scriptOf(source), pace.minute),
    [state, source, pace],
  );
  const agreeing = rows.filter(({ actual, expected }) => actual === expected).length;
  return (
    <Panel
      title="Vergleich mit der Übung"
      tools={
        <Faint>
          {agreeing} von {rows.length} stimmen, nach Minute {Math.floor(pace.minute)}
        </Faint>
      }
    >
      <DataTable
        columns={[
          { title: 'Was', cell: ({ label }) => <b>{label}</b> },
          {
            title: 'Ihre Zahlen',
            cell: ({ actual, expected }) =>
              actual === expected ? `✓ ${actual}` : <Wrong>≠ {actual}</Wrong>,
          },
          { title: 'Laut Übung', cell: ({ expected }) => expected },
        ]}
        rows={rows}
        keyOf={({ label }) => label}
        empty=""
      />
    </Panel>
  );
}
