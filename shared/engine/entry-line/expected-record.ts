import type { EventBody } from '../../record/event';
import { decide, eventIdOf, type Submission } from '../decide';
import { applyUndoably, evolve, type Undo } from '../evolve';
import { stampEvents } from '../stamp';
import type { IncidentState } from '../state';
import { Timeline } from '../timeline';

/**
 * A second state of one record, on which a seat's waiting entries are tried. It follows the record
 * by what was added, and takes the tried entries back first, so the record is played only once.
 */
export class ExpectedRecord {
  private timeline = new Timeline();
  private tried: (Undo | undefined)[] = [];

  /** The state once `waiting` is delivered. `events` may only grow. It uses up the state given before. */
  after(events: readonly EventBody[], waiting: readonly Submission[], now: number): IncidentState {
    this.takeBack();
    this.catchUp(events);
    for (const submission of waiting) this.tryOut(submission, now);
    return this.timeline.state;
  }

  private takeBack(): void {
    if (this.tried.includes(undefined)) this.timeline = new Timeline();
    else for (const undo of this.tried.toReversed()) undo?.(this.timeline.state);
    this.tried = [];
  }

  private catchUp(events: readonly EventBody[]): void {
    const known = this.timeline.events;
    const differsAt = known.findIndex((event, index) => event !== events[index]);
    const start = differsAt < 0 ? known.length : differsAt;
    const moved = new Set(known.slice(start));
    this.timeline.add(
      events.slice(start).filter((event) => !moved.has(event)),
      {},
    );
  }

  private tryOut(submission: Submission, now: number): void {
    const { state } = this.timeline;
    if (state.linesById.has(eventIdOf(submission.id, 0))) return;
    const decision = decide(state, submission, { now });
    if (decision.status !== 'accepted') return;
    const position = { log: 'waiting', seq: state.eventCount, clock: '' };
    for (const event of stampEvents(position, submission, decision, now))
      this.tried.push(applyUndoably(state, event));
    this.timeline.state = evolve(state, []);
  }
}
