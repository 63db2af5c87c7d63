import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { TasksPanel } from '../coordination/roster/tasks-panel';
import { SeatsPanel } from '../engine/access/seats-panel';
import { StationsPanel, StickPanel } from '../engine/access/stations-panel';
import { useNetwork } from '../engine/access/use-network';
import { IS_REMOTE } from '../shell/access';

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
