import type { ReactNode } from 'react';
import { SeatsPanel } from '../access/seats-panel';
import { useNetwork } from '../access/use-network';
import { Column, Columns } from '../controls/layout';
import { StationsPanel, StickPanel } from '../roster/stations-panel';
import { TasksPanel } from '../roster/tasks-panel';
import { IS_REMOTE } from '../station/access';

export function NetworkScreen(): ReactNode {
  const network = useNetwork();
  return (
    <Columns>
      <Column>
        <SeatsPanel {...network} />
      </Column>
      <Column>
        <StationsPanel {...network} />
        <TasksPanel />
        {!IS_REMOTE && <StickPanel />}
      </Column>
    </Columns>
  );
}
