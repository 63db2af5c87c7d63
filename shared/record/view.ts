import type { IncidentState } from './state';

/**
 * Works a view out once for each state, however many screens and rules ask for it. An event's
 * `line` and `evolve` must not use views: they run while the state is still changing.
 */
export function view<Result>(
  derive: (state: IncidentState) => Result,
): (state: IncidentState) => Result {
  const results = new WeakMap<IncidentState, { readonly result: Result }>();
  return (state) => {
    const known = results.get(state) ?? { result: derive(state) };
    results.set(state, known);
    return known.result;
  };
}
