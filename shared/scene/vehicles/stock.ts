import { unitRows } from '../../coordination/alerting/unit-rows';
import type { IncidentState } from '../../engine/state';
import { arrangements, describeStock } from '../arrangements/arrangements';
import { presentSituation } from '../situation/figures';
import {
  describeListDifference,
  sumVehicles,
  vehicleFigures,
  vehiclesOnScene,
  vehiclesOnTheWay,
} from '../situation/vehicle-figures';

/** What the Rettungsmittelhalteplatz lacks of its minimum stock, in words. Empty if nothing. */
export function stockShortage(state: IncidentState): string {
  const { rtw, ktw, nef } = arrangements(state).minimumStock;
  const there = sumVehicles(
    vehicleFigures(state).filter(({ section }) => section?.kind === 'rettungsmittelhalteplatz'),
  );
  return describeStock({ rtw: rtw - there.rtw, ktw: ktw - there.ktw, nef: nef - there.nef });
}

export interface TransportSecurity {
  readonly needed: number;
  readonly onScene: number;
  readonly onTheWay: number;
  readonly missing: number;
}

/** Transportsicherheit: an RTW or RTH for each ROT and GELB who is still on scene. */
export function transportSecurity(state: IncidentState): TransportSecurity {
  const { red, yellow } = presentSituation(state).onScene;
  const [here, coming] = [vehiclesOnScene(state), vehiclesOnTheWay(state)];
  const [needed, onScene, onTheWay] = [red + yellow, here.rtw + here.rth, coming.rtw + coming.rth];
  return { needed, onScene, onTheWay, missing: Math.max(0, needed - onScene - onTheWay) };
}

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
