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

/** A view that is kept for as long as `inputs` gives the same values, which must be all that it reads. */
export function viewOn<Result>(
  inputs: Derive<readonly unknown[]>,
  derive: Derive<Result>,
): Derive<Result> {
  const runs = new WeakMap<object, { inputs: readonly unknown[]; result: Result }>();
  return view((state) => {
    const present = inputs(state);
    const run = runs.get(state.journal);
    if (run && sameItems(run.inputs, present)) return run.result;
    const result = derive(state);
    runs.set(state.journal, { inputs: present, result });
    return result;
  });
}

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
