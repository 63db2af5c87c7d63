import { callSignKey, earlierLookalikes, spellsOut } from '../../scene/vehicles/call-sign';
import { isKnownVehicleType } from '../../scene/vehicles/types';
import type { MasterVehicle } from './lists';

export interface VehicleTwins {
  readonly kept: MasterVehicle;
  readonly dropped: MasterVehicle;
}

/** One call sign in two spellings, or once with its prefix and once without. The prefix is kept. */
export function masterTwins(vehicles: readonly MasterVehicle[]): VehicleTwins[] {
  const groups = [...Map.groupBy(vehicles, ({ callSign }) => callSignKey(callSign)).values()];
  const respelled = groups.flatMap(([kept, ...others]) =>
    kept ? others.map((dropped) => ({ kept, dropped })) : [],
  );
  const prefixed = [...earlierLookalikes(groups.flatMap((group) => group.slice(0, 1)))]
    .flatMap(([vehicle, earlier]) =>
      earlier.flatMap((other) => [
        { kept: vehicle, dropped: other },
        { kept: other, dropped: vehicle },
      ]),
    )
    .filter(({ kept, dropped }) => spellsOut(kept.callSign, dropped.callSign));
  return [...respelled, ...prefixed];
}

/** The kept one, with whatever only the other knows. */
export function joinedVehicle({ kept, dropped }: VehicleTwins): MasterVehicle {
  const knowsLess = kept.crew === null || (kept.crew === dropped.crew && !kept.strength);
  const { crew, strength } = knowsLess ? dropped : kept;
  return {
    ...kept,
    type: [kept.type, dropped.type].find(isKnownVehicleType) ?? kept.type,
    crew,
    strength,
    module: kept.module || dropped.module,
    issis: [...new Set([...kept.issis, ...dropped.issis])],
  };
}
