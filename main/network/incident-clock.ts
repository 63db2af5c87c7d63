import { DAY, SECOND } from '../../shared/base/time/durations';
import { logFault } from '../diagnostics/fault-log';
import type { IncidentClock } from '../replication/peers';
import type { MasterData } from '../storage/master-data';
import { CLOCKS } from './network-file';

/** Smaller clock differences are ignored: they cannot reorder entries, and may just be network delay. */
const TOLERANCE = 30 * SECOND;

/** This computer's clock plus a stored offset to the time of the incident's first station. */
export function incidentClock(
  file: MasterData,
  key: string,
  lastEntry: () => number,
): IncidentClock {
  let offset = 0;
  try {
    offset = file.all(CLOCKS).find(({ id }) => id === key)?.offset ?? 0;
  } catch (error) {
    logFault('clock', error);
  }
  const set = (changed: number): void => {
    offset = changed;
    file.save(CLOCKS, { id: key, offset });
  };
  const current = (): number => {
    // Drop an offset of days once the system clock is close to the latest entry: it has been corrected.
    if (Math.abs(offset) > 2 * DAY && Math.abs(Date.now() - lastEntry()) < DAY) offset = 0;
    return offset;
  };
  return {
    offset: current,
    now: () => Math.max(0, Date.now() + current()),
    follow(now) {
      const measured = now - Date.now();
      const wanted = Math.abs(measured) < TOLERANCE ? 0 : measured;
      if (wanted === 0 ? offset !== 0 : Math.abs(wanted - offset) > TOLERANCE) set(wanted);
    },
  };
}
