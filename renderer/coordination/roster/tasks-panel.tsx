import type { ReactNode } from 'react';
import { TASKS } from '../../../shared/base/roles';
import { handOverTask, nameStation } from '../../../shared/coordination/roster/commands';
import { holderOf, stationName, TASK_LABELS } from '../../../shared/coordination/roster/roster';
import { useCommands } from '../../controls/commands';
import { Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { IS_REMOTE } from '../../shell/access';
import { useIncident, useStationId } from '../../shell/session-context';

export function TasksPanel(): ReactNode {
  const state = useIncident();
  const ownStationId = useStationId() ?? '';
  const { act } = useCommands();
  const stations = [...state.roster];
  const outside = stations.length > 0 && !state.roster.has(ownStationId);
  return (
    <Panel title="Wer führt was?" size="fixed">
      {stations.length < 2 && !outside && (
        <Hint sx={{ pt: 0 }}>Mit einem zweiten ELW lassen sich hier Aufgaben übergeben.</Hint>
      )}
      {outside && !IS_REMOTE && (
        <ListRow>
          <span className="main">Dieser ELW hat eine Kopie und steht noch nicht im Verbund.</span>
          <RowButton onClick={() => act(nameStation.with({}))}>Eintragen</RowButton>
        </ListRow>
      )}
      {stations.length > 1 &&
        TASKS.map((task) => {
          const holder = holderOf(state, task);
          const offered = stations.filter(([id]) =>
            holder === ownStationId ? id !== ownStationId : id === ownStationId,
          );
          return (
            <ListRow key={task} role="group" aria-label={TASK_LABELS[task]}>
              <span className="main">
                {TASK_LABELS[task]}: <b>{stationName(state, holder)}</b>
              </span>
              {offered.map(([stationId, name]) => (
                <RowButton
                  key={stationId}
                  onClick={() => act(handOverTask.with({ task, stationId }))}
                >
                  {stationId === ownStationId ? 'Übernehmen' : `An ${name}`}
                </RowButton>
              ))}
            </ListRow>
          );
        })}
    </Panel>
  );
}
