import { countWhile } from '../../base/count-while';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { emptyAccount, type Account, type Balance } from './account';
import { LedgerRun } from './ledger-run';

/** A view that keeps a run of the ledger for each record. Its result changes in place. */
function ledgerView<Result>(
  start: (state: IncidentState) => { readonly run: LedgerRun; readonly result: () => Result },
): (state: IncidentState) => Result {
  const runs = new WeakMap<object, ReturnType<typeof start>>();
  return view((state) => {
    const kept = runs.get(state.journal) ?? start(state);
    // A run that throws is half booked, and must not go on.
    runs.delete(state.journal);
    kept.run.catchUp(state);
    runs.set(state.journal, kept);
    return kept.result();
  });
}

/** Every section's account as it stands now. All figures and all doubts come from here. */
export const ledger = ledgerView((state) => {
  const run = new LedgerRun(state);
  return { run, result: (): ReadonlyMap<string, Account> => run.books.accounts };
});

interface DatedBalance extends Balance {
  readonly at: number;
}

function copyOf(balance: Balance, at: number): DatedBalance {
  const {
    counts,
    cards,
    uncovered,
    released,
    died,
    basis,
    countedAt,
    lastCardAt,
    special,
    specialUnsure,
  } = balance;
  return {
    at,
    counts: { ...counts },
    cards: { ...cards },
    uncovered: { ...uncovered },
    released: { ...released },
    died,
    basis,
    countedAt,
    lastCardAt,
    special,
    specialUnsure,
  };
}

/** For each section, its balance after every entry that may have changed it. */
export const history = ledgerView((state) => {
  const balances = new Map<string, (DatedBalance & { readonly entry: number })[]>();
  const run = new LedgerRun(state, {
    booked({ touched }, { at }, entry) {
      for (const account of touched) {
        const earlier = balances.get(account.sectionId) ?? [];
        earlier.push(Object.assign(copyOf(account, at), { entry }));
        balances.set(account.sectionId, earlier);
      }
      touched.clear();
    },
    takenBackFrom(index) {
      for (const [sectionId, all] of balances) {
        all.length = all.findLastIndex(({ entry }) => entry < index) + 1;
        if (all.length === 0) balances.delete(sectionId);
      }
    },
  });
  return { run, result: (): ReadonlyMap<string, readonly DatedBalance[]> => balances };
});

export function balanceOf(state: IncidentState, sectionId: string, asOf: number): Balance {
  if (asOf === Infinity)
    return copyOf(ledger(state).get(sectionId) ?? emptyAccount(sectionId), asOf);
  const balances = history(state).get(sectionId) ?? [];
  return balances[countWhile(balances, ({ at }) => at <= asOf) - 1] ?? emptyAccount(sectionId);
}
