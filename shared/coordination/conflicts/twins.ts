import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import type { IncidentState } from '../../engine/state';
import { twinsSchema } from '../../record/amendments';
import { defineCommand } from '../../record/define-command';
import { hospitalKey, labelWithCity } from '../../scene/hospitals/hospital';
import { formedSections } from '../../scene/sections/section';
import { fleet } from '../../scene/vehicles/fleet';
import { openLookalikes } from '../../scene/vehicles/lookalikes';
import { callSignKey } from '../../scene/vehicles/vehicle';
import { twinsJoined } from './events';

export interface Twins {
  readonly label: string;
  /** What joining them does. */
  readonly effect: string;
  readonly keptId: string;
  readonly droppedId: string;
}

function pairs<Thing extends { readonly id: string }>(
  things: Iterable<Thing>,
  keyOf: (thing: Thing) => string,
  labelOf: (thing: Thing) => string,
  effect: string,
): Twins[] {
  return [...Map.groupBy(things, keyOf).values()].flatMap(([first, ...others]) =>
    first
      ? others.map(({ id }) => ({ label: labelOf(first), effect, keptId: first.id, droppedId: id }))
      : [],
  );
}

/** Earlier releases also let one station list a vehicle in several spellings. */
export function vehicleTwins(state: IncidentState): Twins[] {
  return pairs(
    fleet(state),
    ({ callSign }) => callSignKey(callSign),
    ({ callSign }) => callSign,
    'es gilt der neueste Status',
  );
}

/** Things created twice. One station refuses a duplicate name, so these come from two stations. */
export function twinsIn(state: IncidentState): Twins[] {
  return [
    ...pairs(
      formedSections(state),
      ({ name }) => nameKey(name),
      ({ name }) => `Abschnitt ${name}`,
      'es gilt die neueste Zahl',
    ),
    ...pairs(state.hospitals.values(), hospitalKey, labelWithCity, 'es gilt die neueste Kapazität'),
    ...vehicleTwins(state),
  ];
}

export const joinTwins = defineCommand({
  type: 'join-twins',
  input: twinsSchema,
  givenBy: ['command', 'transport'],
  namesLines: true,
  decide(state, input) {
    const areTwins = twinsIn(state).some(
      ({ keptId, droppedId }) => keptId === input.keptId && droppedId === input.droppedId,
    );
    const areAlike = openLookalikes(state).some(
      ({ vehicle, earlier }) =>
        vehicle.id === input.droppedId && earlier.some(({ id }) => id === input.keptId),
    );
    if (!areTwins && !areAlike) throw new Refusal('Das ist schon geklärt.');
    return { events: [twinsJoined.with(input)] };
  },
});
