import type { IncidentState } from '../../engine/state';
import { describeListDifference, vehicleFigures } from '../../scene/situation/vehicle-figures';
import { unitRows } from './unit-rows';

/** Warnings where other records contradict the vehicle figures, as a count by hand is not updated. */
export function vehicleDoubts(state: IncidentState): string[] {
  const differences = vehicleFigures(state).flatMap((row) => {
    const difference = describeListDifference(row);
    return difference ? [`${row.name} ist von Hand gezählt. ${difference}.`] : [];
  });
  const rtw = unitRows(state, 'medical').find(({ unit }) => unit === 'RTW');
  const unlisted = rtw ? rtw.alerted - Math.max(rtw.recorded.alerted, rtw.arrived) : 0;
  return unlisted > 0
    ? [
        ...differences,
        `Für die Stufe sind weitere ${unlisted} RTW alarmiert und hier nicht mitgezählt.`,
      ]
    : differences;
}
