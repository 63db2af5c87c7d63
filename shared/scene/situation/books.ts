import type { Counts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { emptyAccount, type Account, type ImpliedNeeds } from './account';

/** The accounts of all sections while the record is played. */
export class Books {
  state: IncidentState;
  readonly accounts = new Map<string, Account>();
  /** The accounts that were asked for since this set was last emptied. */
  readonly touched = new Set<Account>();
  /** The ids of flows whose card the section's count had left out already. */
  readonly leftOut = new Set<string>();
  /** People whom an answer has explained in a change that is not replayed yet, by that change's id. */
  readonly explainedAhead = new Map<string, Counts[]>();
  /** The needs that go along with a move without a card, by the move's id. */
  readonly impliedNeeds = new Map<string, ImpliedNeeds>();
  /** The patients with a card who died in care. */
  readonly diedCards = new Set<string | undefined>();
  readonly subsectionIds: ReadonlyMap<string | null, readonly string[]>;

  constructor(state: IncidentState) {
    this.state = state;
    const byParent = Map.groupBy(state.sections.values(), ({ parentId }) => parentId);
    this.subsectionIds = new Map(
      [...byParent].map(([parentId, sections]) => [parentId, sections.map(({ id }) => id)]),
    );
  }

  accountOf(sectionId: string): Account {
    let account = this.accounts.get(sectionId);
    if (!account) {
      account = emptyAccount(sectionId);
      this.accounts.set(sectionId, account);
    }
    this.touched.add(account);
    return account;
  }
}
