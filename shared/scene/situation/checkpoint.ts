import { isOpen, type Account } from './account';
import type { Books } from './books';

/** Puts the books back as they were when it was made. It can be used any number of times. */
export type Checkpoint = () => void;

/** All of an account that later entries may change, but for its lists that only grow. */
function detached(account: Account): Account {
  const { counts, cards, uncovered, released, surplus, handedOver, absences } = account;
  return {
    ...account,
    counts: { ...counts },
    cards: { ...cards },
    uncovered: { ...uncovered },
    released: { ...released },
    surplus: { ...surplus },
    handedOver: [...handedOver],
    absences: [...absences],
  };
}

function accountCheckpoint(account: Account): Checkpoint {
  const saved = detached(account);
  const { changes, flows, steps } = account;
  const lengths = { changes: changes.length, flows: flows.length, steps: steps.length };
  // Later entries explain what earlier changes left open. One with nothing open stays so.
  const opens = changes.filter(isOpen).map(({ open }) => ({ open, was: { ...open } }));
  return () => {
    Object.assign(account, detached(saved));
    changes.length = lengths.changes;
    flows.length = lengths.flows;
    steps.length = lengths.steps;
    for (const { open, was } of opens) Object.assign(open, was);
  };
}

function mapCheckpoint<Key, Value>(map: Map<Key, Value>): Checkpoint {
  const saved = [...map];
  return () => {
    map.clear();
    for (const [key, value] of saved) map.set(key, value);
  };
}

function setCheckpoint<Item>(set: Set<Item>): Checkpoint {
  const saved = [...set];
  return () => {
    set.clear();
    for (const item of saved) set.add(item);
  };
}

export function checkpointOf(books: Books): Checkpoint {
  const parts = [
    ...Array.from(books.accounts.values(), accountCheckpoint),
    mapCheckpoint(books.accounts),
    mapCheckpoint(books.explainedAhead),
    mapCheckpoint(books.impliedNeeds),
    setCheckpoint(books.leftOut),
    setCheckpoint(books.diedCards),
  ];
  return () => {
    for (const restore of parts) restore();
  };
}
