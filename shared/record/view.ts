import type { IncidentState } from '../engine/state';

type Derive<Result> = (state: IncidentState) => Result;

function cachedBy<Result>(keyOf: Derive<object>, derive: Derive<Result>): Derive<Result> {
  const results = new WeakMap<object, { readonly result: Result }>();
  return (state) => {
    const known = results.get(keyOf(state)) ?? { result: derive(state) };
    results.set(keyOf(state), known);
    return known.result;
  };
}

/**
 * Works a view out once, however many screens and rules ask for it, and keeps it over typed
 * entries, which change no figure. An event's `line` and `evolve` must not use views: they run
 * while the state is still changing.
 */
export function view<Result>(derive: Derive<Result>): Derive<Result> {
  return cachedBy((state) => state.revision, derive);
}

/** A view that reads typed entries, and so is worked out anew after every event. */
export function logbookView<Result>(derive: Derive<Result>): Derive<Result> {
  return cachedBy((state) => state, derive);
}

/** A view of patients, departures and moves alone, which is kept over counts too. */
export function movementView<Result>(derive: Derive<Result>): Derive<Result> {
  return cachedBy((state) => state.movements, derive);
}
