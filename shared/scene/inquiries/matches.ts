import type { IncidentState } from '../../engine/state';
import { byEntry } from '../../record/facts';
import type { Identity } from '../../record/identity';
import { groups } from '../../record/table';
import { view } from '../../record/view';
import { likenessOf, lookupKeys, traitsOf, type Likeness, type Traits } from './likeness';
import { evacuatedPeople, patientPeople, type Person } from './people';

export interface Match extends Likeness {
  readonly person: Person;
}

interface Prepared {
  readonly traits: Traits;
  readonly keys: readonly string[];
  readonly likenesses: WeakMap<Identity, Likeness | undefined>;
}

/** Every open inquiry is matched again after each entry, and the names seldom change. */
const preparations = new WeakMap<Identity, Prepared>();

function prepared(identity: Identity): Prepared {
  const known = preparations.get(identity);
  if (known) return known;
  const traits = traitsOf(identity);
  const made = { traits, keys: [...new Set(lookupKeys(traits))], likenesses: new WeakMap() };
  preparations.set(identity, made);
  return made;
}

function likenessBetween(sought: Identity, other: Identity): Likeness | undefined {
  const { traits, likenesses } = prepared(sought);
  if (!likenesses.has(other)) likenesses.set(other, likenessOf(traits, prepared(other).traits));
  return likenesses.get(other);
}

// An inquiry is compared with the few who share a key with it, and not with everyone.

const patientsByKey = groups(
  patientPeople,
  (person) => prepared(person.identity).keys.map((key) => [key, person]),
  byEntry,
);

const evacueesByKey = view((state) =>
  Map.groupBy(
    evacuatedPeople(state).flatMap((person) =>
      prepared(person.identity).keys.map((key) => ({ key, person })),
    ),
    ({ key }) => key,
  ),
);

/** The registered people who may be this one, the most alike first. */
export function matchesFor(state: IncidentState, sought: Identity): Match[] {
  const candidates = prepared(sought).keys.flatMap((key) => [
    ...(patientsByKey(state).get(key) ?? []),
    ...(evacueesByKey(state).get(key) ?? []).map(({ person }) => person),
  ]);
  return [...new Set(candidates)]
    .flatMap((person) => {
      const likeness = likenessBetween(sought, person.identity);
      return likeness ? [{ ...likeness, person }] : [];
    })
    .sort((a, b) => b.points - a.points);
}
