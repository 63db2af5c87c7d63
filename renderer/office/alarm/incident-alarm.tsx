import { Chip } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
import type { TaughtLabel } from '../../../shared/office/alarm/labels';
import { closure } from '../../../shared/scene/incident/incident';
import { fleet } from '../../../shared/scene/vehicles/fleet';
import { useCommands } from '../../controls/commands';
import type { MenuEntry } from '../../controls/menu-button';
import { useDialog } from '../../controls/use-dialog';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { AlarmDialog } from './alarm-dialog';
import { refreshDivera, useAlarmSetup, useDivera } from './use-alarm-sources';

const SELDOM = 5 * SECOND;

interface Props {
  readonly labels: readonly TaughtLabel[];
  readonly onClose: () => void;
}

function IncidentAlarmDialog({ labels, onClose }: Props): ReactNode {
  const { submit } = useCommands();
  const { value: divera } = useDivera();
  useEffect(refreshDivera, []);
  return (
    <AlarmDialog
      state={useIncident()}
      labels={labels}
      openAlarms={divera?.alarms}
      action="Übernehmen"
      onAccept={(command) => submit(command, { done: onClose })}
      onClose={onClose}
    />
  );
}

/** The menu's entry, once alarm texts or DIVERA are set up, and its dialog. */
export function useAlarmEntry(): readonly [ReactNode, readonly MenuEntry[]] {
  const { setup } = useAlarmSetup();
  const { value: divera } = useDivera(SELDOM);
  const [dialog, open] = useDialog();
  if (!setup || !(setup.on || divera)) return [dialog, []];
  const run = (): void =>
    open((close) => <IncidentAlarmDialog labels={setup.labels} onClose={close} />);
  return [dialog, [{ label: 'Alarm übernehmen …', run }]];
}

/** Says so while the statuses that the crew relies on do not come. */
export function DiveraChip(): ReactNode {
  const problem = useDivera(SELDOM).value?.vehiclesProblem;
  const { notify } = useCommands();
  const matters = useSessionValue(({ state }) => !closure(state) && fleet(state).length > 0);
  if (!problem || !matters) return null;
  return (
    <Chip
      size="small"
      color="warning"
      label="Keine Status von DIVERA"
      title={problem}
      onClick={() => {
        refreshDivera();
        notify(`${problem} Bitte die Status von Hand eintragen.`);
      }}
      sx={{ fontWeight: 600, height: 22 }}
    />
  );
}
