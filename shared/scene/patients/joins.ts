import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { named, sorted, table, type Source } from '../../record/table';
import { viewOn } from '../../record/view';
import { ofKind } from './record';

interface Join {
  readonly order: number;
  readonly id: string;
  readonly intoId: string;
}

const joinsByRecord = table({
  ids: ({ patientRecords }) => patientRecords.keys(),
  sources: [named()],
  derive(state, id): Join[] | undefined {
    const facts = standing(state, ofKind(state.patientRecords.get(id) ?? [], 'joined'));
    return facts.length > 0 ? facts.map(({ order, intoId }) => ({ order, id, intoId })) : undefined;
  },
});

const allJoins = sorted(
  joinsByRecord,
  (joins) => joins,
  (a, b) => a.order - b.order,
);

/** For each record that has been joined into another, the last one through any number of joins. */
const roots = viewOn(
  (state) => [allJoins(state)],
  (state): ReadonlyMap<string, string> => {
    const into = new Map<string, string>();
    const last = (id: string): string => {
      const next = into.get(id);
      return next === undefined ? id : last(next);
    };
    for (const { id, intoId } of allJoins(state))
      if (last(id) !== last(intoId)) into.set(last(id), last(intoId));
    return new Map([...into.keys()].map((id) => [id, last(id)]));
  },
);

/** The record that stands for the person. */
export function rootOf(state: IncidentState, recordId: string): string {
  return roots(state).get(recordId) ?? recordId;
}

export function recordsJoinedInto(state: IncidentState, root: string): string[] {
  return [...roots(state)].filter(([, into]) => into === root).map(([id]) => id);
}

/** The records on both sides of every join, whenever one is made or struck. */
export const changedJoins: Source = (first) => {
  let before = roots(first);
  return (state, outdated) => {
    const now = roots(state);
    if (now !== before) for (const id of [...before, ...now].flat()) outdated.add(id);
    before = now;
  };
};
