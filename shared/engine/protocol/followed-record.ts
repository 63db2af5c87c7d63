import type { EventBody } from '../../record/event';
import type { Identity } from '../../record/identity';
import type { IncidentState } from '../state';
import { Timeline } from '../timeline';
import { bookmarkOf, type Bookmark } from './bookmark';
import type { FeedMessage } from './protocol';

/** Events received in several messages. They are kept over a break, and shown once all are in. */
interface Backlog {
  readonly whole: boolean;
  readonly events: EventBody[];
  readonly identities: Record<string, Identity>;
}

/** The record at a seat, put together from the messages of its station's feed. */
export class FollowedRecord {
  private timeline = new Timeline();
  private backlog: Backlog | undefined;
  /** Empty at a seat that is sent everything. */
  private view = '';

  get state(): IncidentState {
    return this.timeline.state;
  }

  get events(): readonly EventBody[] {
    return this.timeline.events;
  }

  get awaitsMore(): boolean {
    return this.backlog !== undefined;
  }

  get bookmark(): Bookmark {
    const { whole = false, events = [] } = this.backlog ?? {};
    return bookmarkOf(whole ? events : this.timeline.events.concat(events), this.view);
  }

  /** Says whether the message is held for further ones, has been added, or ends a whole new record. */
  receive(message: FeedMessage): 'held' | 'added' | 'replaced' {
    if (message.whole || !this.backlog)
      this.backlog = { whole: message.whole, events: [], identities: {} };
    for (const event of message.events) this.backlog.events.push(event);
    Object.assign(this.backlog.identities, message.identities);
    this.view = message.view ?? this.view;
    if (message.more) return 'held';
    const { whole, events, identities } = this.backlog;
    this.backlog = undefined;
    if (whole) this.timeline = this.view ? Timeline.partial() : new Timeline();
    if (message.revised.length > 0) this.timeline.revise(message.revised, identities);
    if (events.length > 0) this.timeline.add(events, identities);
    return whole ? 'replaced' : 'added';
  }
}
