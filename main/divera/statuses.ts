import { vehicleFinder } from '../../shared/office/alarm/call-signs';
import type { Vehicle } from '../../shared/scene/vehicles/fleet';
import type { StatusFromOutside } from '../radio/hearing';
import type { UnitVehicle } from './answers';

/** Turns DIVERA's list of last statuses into those of an incident's vehicles. */
export class Statuses {
  /** When each last status was set, by this computer's clock. Fixed at first sight, so it never seems new again. */
  private times = new Map<string, number>();

  of(unit: readonly UnitVehicle[], skew: number, fleet: readonly Vehicle[]): StatusFromOutside[] {
    const inIncident = vehicleFinder(fleet);
    const times = new Map<string, number>();
    const byCallSign = Map.groupBy(
      unit,
      ({ callSigns }) => callSigns.map(inIncident).find(Boolean)?.callSign,
    );
    const statuses = [...byCallSign].flatMap(
      ([callSign, [vehicle, ...alike]]): StatusFromOutside[] => {
        // Where two of the unit's vehicles fit one call sign, either could move the wrong one.
        if (callSign === undefined || !vehicle || alike.length > 0) return [];
        const { id, fms, at: setAt, place } = vehicle;
        if (fms === undefined || setAt === undefined) return [];
        const key = [id, fms, setAt].join();
        const at = this.times.get(key) ?? Math.min(setAt + skew, Date.now());
        times.set(key, at);
        return [{ callSign, fms, at, place, source: 'divera' }];
      },
    );
    this.times = times;
    return statuses;
  }
}
