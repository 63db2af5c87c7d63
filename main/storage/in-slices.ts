import { setImmediate } from 'node:timers/promises';
import { evolve } from '../../shared/engine/evolve';
import { startingState } from '../../shared/engine/replay';
import type { IncidentState } from '../../shared/engine/state';
import type { EventBody } from '../../shared/record/event';
import type { Identities } from '../../shared/record/identity';

/** So many events take some milliseconds, whatever is done with them. */
export const SLICE = 500;

/** Lets waiting requests in after each slice. */
export async function* inSlices<Item>(items: readonly Item[]): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += SLICE) {
    yield items.slice(start, start + SLICE);
    await setImmediate();
  }
}

/** What `stateOf` gives, without holding up the thread. */
export async function stateInSlices(
  events: readonly EventBody[],
  identities: Identities,
): Promise<IncidentState> {
  let state = startingState(events);
  for await (const slice of inSlices(events)) state = evolve(state, slice);
  return evolve(state, [], identities);
}
