import { useState } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
import { diveraAnswerSchema, type DiveraView } from '../../../shared/office/alarm/divera';
import { alarmSetupSchema, type AlarmSetup } from '../../../shared/office/alarm/labels';
import { ownGrant } from '../../shell/access';
import { ask } from '../../shell/api';
import { useFetched } from '../../shell/use-fetched';
import { usePolled, type Polled } from '../../shell/use-polled';

const OFF: AlarmSetup = { on: false, labels: [] };

/** Of the further seats, only the Leitung's takes an alarm. */
const takesAlarms = (): boolean => (ownGrant()?.role ?? 'command') === 'command';

const loadSetup = async (): Promise<AlarmSetup> =>
  takesAlarms() ? ask(alarmSetupSchema, 'GET', '/api/alarm-setup') : OFF;
const loadDivera = async (): Promise<DiveraView | null> =>
  takesAlarms() ? (await ask(diveraAnswerSchema, 'GET', '/api/divera')).divera : null;

interface SetupAccess {
  /** Undefined until it is loaded. */
  readonly setup: AlarmSetup | undefined;
  readonly save: (setup: AlarmSetup) => Promise<void>;
}

export function useAlarmSetup(): SetupAccess {
  const { value } = useFetched(loadSetup);
  const [changed, setChanged] = useState<AlarmSetup>();
  return {
    setup: changed ?? value,
    save: (setup) => ask(alarmSetupSchema, 'POST', '/api/alarm-setup', setup).then(setChanged),
  };
}

/** Asks the station what it has fetched. No screen ever waits for DIVERA itself. */
export const useDivera = (interval = SECOND): Polled<DiveraView> => usePolled(loadDivera, interval);

/** A failure shows with the next answer of the station. */
export function refreshDivera(): void {
  ask(diveraAnswerSchema, 'POST', '/api/divera/refresh').catch(() => undefined);
}
