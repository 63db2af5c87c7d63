import type { IncidentState } from '../../engine/state';
import { describeListDifference, vehicleFigures } from '../../scene/situation/vehicle-figures';
import { unitRows } from './unit-rows';

/** Where other records speak against the vehicle figures, which a count by hand does not follow. */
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
