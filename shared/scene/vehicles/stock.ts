import type { IncidentState } from '../../engine/state';
import { arrangements, describeStock } from '../arrangements/arrangements';
import { presentSituation } from '../situation/figures';
import {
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

/** The RTW and RTH against the ROT and GELB on scene. `transportCover` adds KTW and seats. */
export function transportSecurity(state: IncidentState): TransportSecurity {
  const { red, yellow } = presentSituation(state).onScene;
  const here = vehiclesOnScene(state);
  const coming = vehiclesOnTheWay(state);
  const needed = red + yellow;
  const onScene = here.rtw + here.rth;
  const onTheWay = coming.rtw + coming.rth;
  return { needed, onScene, onTheWay, missing: Math.max(0, needed - onScene - onTheWay) };
}
