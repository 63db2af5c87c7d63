// An event from another station may belong before the last ones, which are then taken back and applied
// again. So an event's `evolve` changes the state's collections only through these functions, or
// through those in facts.ts. It may assign to the state's own fields, and to nothing deeper.

/** While `undoably` runs: what puts each change right again. */
let reversals: (() => void)[] | undefined;

/** Runs `change`, and returns what takes it back once all later changes have been taken back. */
export function undoably(change: () => void): () => void {
  const noted: (() => void)[] = [];
  reversals = noted;
  try {
    change();
  } finally {
    reversals = undefined;
  }
  return () => {
    for (const reverse of noted.toReversed()) reverse();
  };
}

export function append<Item>(list: Item[], item: Item): void {
  list.push(item);
  reversals?.push(() => list.pop());
}

export function insertAt<Item>(list: Item[], index: number, item: Item): void {
  list.splice(index, 0, item);
  reversals?.push(() => list.splice(index, 1));
}

export function put<Key, Value extends object | string>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
): void {
  if (reversals) {
    const before = map.get(key);
    reversals.push(() => (before === undefined ? map.delete(key) : map.set(key, before)));
  }
  map.set(key, value);
}

/** Taken back, the entry has its old place in the map's order. */
export function remove<Key, Value>(map: Map<Key, Value>, key: Key): void {
  if (reversals && map.has(key)) {
    const before = [...map];
    reversals.push(() => {
      map.clear();
      for (const [otherKey, value] of before) map.set(otherKey, value);
    });
  }
  map.delete(key);
}

/** Adds an item to the end of a set, or moves it there. */
export function putLast<Item>(set: Set<Item>, item: Item): void {
  if (reversals) {
    const place = [...set].indexOf(item);
    reversals.push(() => {
      set.delete(item);
      if (place >= 0) for (const moved of [item, ...[...set].slice(place)]) putLast(set, moved);
    });
  }
  set.delete(item);
  set.add(item);
}
