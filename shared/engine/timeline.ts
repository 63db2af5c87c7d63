import { amends } from '../record/amendments';
import type { EventBody } from '../record/event';
import type { Identities } from '../record/identity';
import { evolve, stateOf } from './evolve';
import { emptyState, type IncidentState } from './state';

const compare = (a: string, b: string): number => (a > b ? 1 : a < b ? -1 : 0);

export function inRecordOrder(a: EventBody, b: EventBody): number {
  return compare(a.clock, b.clock) || compare(a.log, b.log) || a.seq - b.seq;
}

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
    const [last, first] = [this.ordered.at(-1), added[0]];
    for (const event of added) this.ordered.push(event);
    if (added.some(amends) || (last && first && inRecordOrder(last, first) > 0)) {
      const known = Object.fromEntries(this.state.identities);
      this.state = stateOf(this.ordered.sort(inRecordOrder), { ...known, ...identities });
    } else {
      this.state = evolve(this.state, added, identities);
    }
  }
}
