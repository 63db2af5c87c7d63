import { amends } from '../record/amendments';
import { inRecordOrder, type EventBody } from '../record/event';
import type { Identities } from '../record/identity';
import { applyUndoably, evolve, type Undo } from './evolve';
import { startingState } from './replay';
import { emptyState, type IncidentState } from './state';
import { isWordedWithHindsight, wordingOf } from './wording';

/** How many of the last events can be taken back. Beyond that, playing anew costs little more. */
export const UNDO_DEPTH = 2000;

/** The state of a set of events, the same in whichever order they came. */
export class Timeline {
  state: IncidentState;
  private readonly ordered: EventBody[];
  /** One for each of the last events. */
  private undos: Undo[] = [];
  private isPartial = false;

  constructor(events: readonly EventBody[] = [], state = emptyState()) {
    this.ordered = [...events];
    this.state = state;
  }

  /** For a seat outside the ELW, which is sent few wordings and shows no Einsatztagebuch. */
  static partial(): Timeline {
    const timeline = new Timeline();
    timeline.isPartial = true;
    return timeline;
  }

  get events(): readonly EventBody[] {
    return this.ordered;
  }

  /** Events that belong after the new ones are taken back, and applied again in their new places. */
  add(events: readonly EventBody[], identities: Identities): void {
    const added = events.toSorted(inRecordOrder);
    const later = this.ordered.splice(this.placeOf(added[0]));
    const due = later.length > 0 ? later.concat(added).sort(inRecordOrder) : added;
    for (const event of due) this.ordered.push(event);
    if (added.some(amends) || !this.canMakeRoom(later.length, added)) this.playAnew(identities);
    else this.redo(later.length, due, identities);
  }

  /** Replaces events that it has, and their identities, as when a tablet may see more or less of them. */
  revise(events: readonly EventBody[], identities: Identities): void {
    let first = this.ordered.length;
    for (const event of events) {
      const place = this.placeOf(event) - 1;
      if (this.ordered[place]?.id !== event.id) continue;
      this.ordered[place] = event;
      this.state.identities.delete(event.id);
      first = Math.min(first, place);
    }
    const due = this.ordered.slice(first);
    if (due.length > this.undos.length) this.playAnew(identities);
    else this.redo(due.length, due, identities);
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

  private placeOf(event: EventBody | undefined): number {
    return this.ordered.findLastIndex((other) => !event || inRecordOrder(other, event) <= 0) + 1;
  }

  /** Of an entry that reached two stations the first counts, so its copy may change any that names it. */
  private canMakeRoom(count: number, added: readonly EventBody[]): boolean {
    if (count === 0) return true;
    return count <= this.undos.length && !added.some(({ id }) => this.state.linesById.has(id));
  }

  /** Takes `count` events back, and applies those that are `due` in their place. */
  private redo(count: number, due: readonly EventBody[], identities: Identities): void {
    for (let left = count; left > 0; left--) this.undos.pop()?.(this.state);
    this.apply(due, identities);
    if (!this.isPartial && due.some((event) => isWordedWithHindsight(this.state, event)))
      this.playAnew(identities);
  }

  private apply(events: readonly EventBody[], identities: Identities): void {
    if (events.length > UNDO_DEPTH) {
      this.state = evolve(this.state, events.slice(0, -UNDO_DEPTH));
      this.undos = [];
    }
    for (const event of events.slice(-UNDO_DEPTH)) {
      const undo = applyUndoably(this.state, event);
      if (!undo) this.undos = [];
      else if (this.undos.push(undo) > UNDO_DEPTH) this.undos.shift();
    }
    this.state = evolve(this.state, [], identities);
  }

  private playAnew(identities: Identities): void {
    const known = Object.fromEntries(this.state.identities);
    this.state = startingState(this.ordered, this.isPartial);
    this.undos = [];
    this.apply(this.ordered, { ...known, ...identities });
  }
}
