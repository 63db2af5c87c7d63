import { continues } from '../record/amendments';
import { inRecordOrder, type EventBody } from '../record/event';
import type { Identities } from '../record/identity';
import { evolve } from './evolve';
import { stateOf } from './replay';
import { emptyState, type IncidentState } from './state';
import { isWordedWithHindsight, wordingOf } from './wording';

/** The state of a set of events, the same in whichever order they came. */
export class Timeline {
  state: IncidentState;
  private readonly ordered: EventBody[];

  constructor(events: readonly EventBody[] = [], state = emptyState()) {
    this.ordered = [...events];
    this.state = state;
  }

  get events(): readonly EventBody[] {
    return this.ordered;
  }

  /** Events that belong at the end are applied; any other has the record played anew. */
  add(events: readonly EventBody[], identities: Identities): void {
    const added = events.toSorted(inRecordOrder);
    const goesOn = continues(this.ordered.at(-1), added);
    for (const event of added) this.ordered.push(event);
    if (goesOn) this.state = evolve(this.state, added, identities);
    if (!goesOn || added.some((event) => isWordedWithHindsight(this.state, event)))
      this.playAnew(identities);
  }

  /**
   * Gives the events of one new submission their wording, has `store` save them, and adds them. Each
   * is worded from the one before, so all but the last are applied early, and taken back if `store` throws.
   */
  write<Stored>(events: readonly EventBody[], identities: Identities, store: () => Stored): Stored {
    const length = this.ordered.length;
    let stored;
    try {
      for (const event of events) {
        event.wording = wordingOf(this.state, event);
        if (event !== events.at(-1)) this.add([event], {});
      }
      stored = store();
    } catch (error) {
      if (this.ordered.splice(length).length > 0) this.playAnew({});
      throw error;
    }
    this.add(events.slice(-1), identities);
    return stored;
  }

  private playAnew(identities: Identities): void {
    const known = Object.fromEntries(this.state.identities);
    this.state = stateOf(this.ordered.sort(inRecordOrder), { ...known, ...identities });
  }
}
