import { setImmediate } from 'node:timers/promises';
import { evolve } from '../../shared/engine/evolve';
import { startingState } from '../../shared/engine/replay';
import type { IncidentState } from '../../shared/engine/state';
import type { EventBody } from '../../shared/record/event';
import type { Identities } from '../../shared/record/identity';

/** Small enough to be processed in a few milliseconds. */
export const SLICE = 500;

/** Lets waiting requests in after each slice. */
export async function* inSlices<Item>(items: readonly Item[]): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += SLICE) {
    yield items.slice(start, start + SLICE);
    await setImmediate();
  }
}

/** Like `stateOf`, but lets other requests run in between. */
export async function stateInSlices(
  events: readonly EventBody[],
  identities: Identities,
): Promise<IncidentState> {
  let state = startingState(events);
  for await (const slice of inSlices(events)) state = evolve(state, slice);
  return evolve(state, [], identities);
}
