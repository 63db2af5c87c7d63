import { countWhile } from '../base/count-while';
import type { IncidentState } from '../engine/state';
import { namedSince } from './journal';

// A table is a view of many items, of which an event changes few: only those are worked out anew.
// All others stay the same objects, so a screen need not draw them again.

type Read<Result> = (state: IncidentState) => Result;

/** By id, what each changed item was before. */
type Changes<Item> = Map<string, Item | undefined>;

export class Table<Item> {
  /** In no particular order. */
  readonly items = new Map<string, Item>();
  /** Grows with each change. */
  version = 0;
  private readonly followers: Changes<Item>[] = [];

  get size(): number {
    return this.items.size;
  }

  get(id: string): Item | undefined {
    return this.items.get(id);
  }

  put(id: string, item: Item | undefined): void {
    const before = this.items.get(id);
    if (item === before) return;
    for (const changes of this.followers) if (!changes.has(id)) changes.set(id, before);
    if (item === undefined) this.items.delete(id);
    else this.items.set(id, item);
    this.version++;
  }

  /** Fills with the changes from now on. The follower removes those that it has dealt with. */
  follow(): Changes<Item> {
    const changes: Changes<Item> = new Map();
    this.followers.push(changes);
    return changes;
  }
}

/** Called once for a record. What it returns adds the ids that are outdated since its last call. */
export type Source = Read<(state: IncidentState, outdated: Set<string>) => void>;

/** What the new events make or name, or what `idOf` makes of that. */
export function named(idOf?: (state: IncidentState, text: string) => string): Source {
  return ({ journal }) => {
    let read = journal.length;
    return (state, outdated) => {
      for (const text of namedSince(journal, read)) outdated.add(idOf?.(state, text) ?? text);
      read = journal.length;
    };
  };
}

type Ids = Iterable<string | null | undefined>;

/** The ids that a changed item of another table bore on before, and bears on now. */
export function changesIn<Item>(
  other: Read<Table<Item>>,
  idsOf: (item: Item, id: string, state: IncidentState) => Ids = (_item, id) => [id],
): Source {
  return (first) => {
    const changes = other(first).follow();
    return (state, outdated) => {
      const now = other(state);
      for (const [id, before] of changes) {
        for (const item of [before, now.get(id)]) {
          if (item === undefined) continue;
          for (const affected of idsOf(item, id, state)) if (affected) outdated.add(affected);
        }
      }
      changes.clear();
    };
  };
}

/** `start` runs once for a record, and what it returns whenever the journal has grown. */
function kept<Result>(start: Read<Read<Result>>): Read<Result> {
  const runs = new WeakMap<object, { update: Read<Result>; read: number; result: Result }>();
  return (state) => {
    const { journal } = state;
    const run = runs.get(journal);
    if (run?.read === journal.length) return run.result;
    const update = run?.update ?? start(state);
    const result = update(state);
    runs.set(journal, { update, read: journal.length, result });
    return result;
  };
}

interface TableSpec<Item> {
  /** At least those of all its items. */
  readonly ids: Read<Iterable<string>>;
  /** Nothing where there is no such item, as for a text that is no id of this kind. */
  readonly derive: (state: IncidentState, id: string) => Item | undefined;
  /** Between them, they must report every item whose `derive` may now give something else. */
  readonly sources: readonly Source[];
  /** A digest of what bears on all items and seldom changes. If it does, all are worked out anew. */
  readonly premises?: Read<string>;
}

export function table<Item>({
  ids,
  derive,
  sources,
  premises,
}: TableSpec<Item>): Read<Table<Item>> {
  return kept((first) => {
    const result = new Table<Item>();
    const reporters = sources.map((source) => source(first));
    const outdated = new Set<string>();
    let assumed: string | undefined;
    return (state) => {
      for (const report of reporters) report(state, outdated);
      // An erasure names nobody, and no row may keep a name after it.
      const present = `${state.erasures}/${premises?.(state) ?? ''}`;
      if (present !== assumed)
        for (const id of [...result.items.keys(), ...ids(state)]) outdated.add(id);
      assumed = present;
      for (const id of outdated) result.put(id, derive(state, id));
      outdated.clear();
      return result;
    };
  });
}

type Compare<Member> = (a: Member, b: Member) => number;

/** After all that sort before it or alike. */
function insertSorted<Member>(members: Member[], member: Member, compare: Compare<Member>): void {
  members.splice(
    countWhile(members, (other) => compare(other, member) <= 0),
    0,
    member,
  );
}

/**
 * The members that the items of a table yield, by their keys. Each group is sorted, and is another
 * list once it has changed. Only members of one item may sort alike, and they keep their order.
 */
export function groups<Item, Member extends object>(
  source: Read<Table<Item>>,
  membersOf: (item: Item) => Iterable<readonly [key: string | null | undefined, member: Member]>,
  compare: Compare<Member>,
): Read<Table<readonly Member[]>> {
  return kept((first) => {
    const result = new Table<readonly Member[]>();
    const changes = source(first).follow();
    for (const id of source(first).items.keys()) changes.set(id, undefined);
    return (state) => {
      const now = source(state);
      const edited = new Map<string, Member[]>();
      const edit = (
        item: Item | undefined,
        change: (all: Member[], member: Member) => void,
      ): void => {
        for (const [key, member] of item === undefined ? [] : membersOf(item)) {
          if (key === null || key === undefined) continue;
          const members = edited.get(key) ?? result.get(key)?.slice() ?? [];
          change(members, member);
          edited.set(key, members);
        }
      };
      for (const before of changes.values())
        edit(before, (all, member) => all.splice(all.lastIndexOf(member), 1));
      for (const id of changes.keys())
        edit(now.get(id), (all, member) => insertSorted(all, member, compare));
      changes.clear();
      for (const [key, members] of edited)
        result.put(key, members.length > 0 ? members : undefined);
      return result;
    };
  });
}

const NONE: readonly never[] = [];

/** The members that the items of a table yield, as one sorted list. */
export function sorted<Item, Member extends object>(
  source: Read<Table<Item>>,
  membersOf: (item: Item) => readonly Member[],
  compare: Compare<Member>,
): Read<readonly Member[]> {
  const all = groups(source, (item) => membersOf(item).map((member) => ['', member]), compare);
  return (state) => all(state).get('') ?? NONE;
}
