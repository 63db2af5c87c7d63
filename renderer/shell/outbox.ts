import { messageOf } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { outcomeSchema, type Submission } from '../../shared/engine/decide';
import { incidentPath, problemOf, send } from './api';
import { guardClosing } from './closing';
import { OutboxStore, type Durability, type OutboxItem } from './outbox-store';
import { pause } from './pause';

const RETRY_AFTER = SECOND / 2;
/** The tab in which an entry was made has this long before the others send it too. */
const HEAD_START = SECOND;
/** A committed entry is held this long for the broadcast that puts it on the screen. */
const BROADCAST_WAIT = 2 * SECOND;

export interface OutboxSnapshot {
  readonly items: readonly OutboxItem[];
  /** Why the first waiting item did not get through. */
  readonly problem: string | undefined;
  readonly durability: Durability;
  /** This device's disk cannot be read, and may hold further items. */
  readonly diskUnreadable: boolean;
}

/**
 * Holds each submission, over reloads too, until the station has committed it and the screen has it.
 * Reply and broadcast race, and in between an entry would be in no figure. Sends in order.
 */
export class Outbox {
  private static readonly all = new Map<string, Outbox>();

  snapshot: OutboxSnapshot;
  private readonly key: string;
  private readonly store: OutboxStore;
  /** Undefined once it has settled. */
  private loading: Promise<void> | undefined;
  private readonly listeners = new Set<() => void>();
  private readonly committed = new Set<string>();
  private isExpected: ((id: string) => boolean) | undefined;
  private problem: string | undefined;
  private sending = false;
  private retryTimer: number | undefined;

  /** It lives as long as the page, so that leaving the incident's screen drops nothing. */
  static of(incidentKey: string): Outbox {
    const outbox = Outbox.all.get(incidentKey) ?? new Outbox(incidentKey);
    Outbox.all.set(incidentKey, outbox);
    return outbox;
  }

  private constructor(incidentKey: string) {
    this.key = incidentKey;
    this.store = new OutboxStore(incidentKey, () => this.changed());
    // Older items go first, unless the disk that holds them hangs.
    this.loading = Promise.race([this.store.loaded, pause(SECOND)]).then(() => {
      this.loading = undefined;
    });
    this.snapshot = this.read();
    guardClosing(() => this.next !== undefined || this.store.durability !== 'disk');
  }

  private get next(): OutboxItem | undefined {
    return this.store.items.find(
      ({ submission, rejection }) => !rejection && !this.committed.has(submission.id),
    );
  }

  private read(): OutboxSnapshot {
    const { items, durability, diskUnreadable } = this.store;
    return { items, durability, diskUnreadable, problem: this.problem };
  }

  private changed(): void {
    if (this.next) this.deliverLater();
    else this.problem = undefined;
    this.snapshot = this.read();
    for (const listener of this.listeners) listener();
  }

  /** Any tab sends an item that has waited too long. The station records each id only once. */
  private deliverLater(): void {
    const lingering = this.next?.submission.id;
    this.retryTimer ??= window.setTimeout(() => {
      this.retryTimer = undefined;
      if (this.next?.submission.id === lingering) void this.deliver();
      else if (this.next) this.deliverLater();
    }, HEAD_START);
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** A submission with a known id takes the place of the earlier one. */
  add(submission: Submission, summary: string): void {
    // Order by the clock, so that it also sorts after items that are not loaded from disk yet.
    const turn = Math.max(Date.now(), (this.store.items.at(-1)?.turn ?? 0) + 1);
    this.store.set(submission.id, { submission, summary, turn });
    void this.deliver();
  }

  /** Whether it is waiting here, or has been dealt with while this page was open. */
  knows(id: string): boolean {
    return this.store.knows(id);
  }

  discard(id: string): void {
    this.store.set(id, undefined);
  }

  /** `isExpected` says whether the screen is about to be sent an entry that it still lacks. */
  awaitBroadcasts(isExpected: ((id: string) => boolean) | undefined): void {
    this.isExpected = isExpected;
    this.releaseShown();
  }

  /** Lets go of the committed entries for which the screen no longer waits. */
  releaseShown(): void {
    for (const id of this.committed) if (!this.isExpected?.(id)) this.release(id);
  }

  private release(id: string): void {
    if (this.committed.delete(id)) this.store.set(id, undefined);
  }

  private noteCommitted(id: string): void {
    this.committed.add(id);
    this.releaseShown();
    if (this.committed.has(id)) setTimeout(() => this.release(id), BROADCAST_WAIT);
  }

  private async deliverOne(item: OutboxItem): Promise<void> {
    const response = await send('POST', `${incidentPath(this.key)}/commands`, item.submission);
    const body: unknown = await response
      .clone()
      .json()
      .catch(() => undefined);
    const outcome = outcomeSchema.safeParse(body).data;
    if (!outcome) throw await problemOf(response);
    const { id } = item.submission;
    this.problem = undefined;
    if (outcome.status === 'saved') this.noteCommitted(id);
    else if (this.store.holds(item)) this.store.set(id, { ...item, rejection: outcome });
  }

  async deliver(): Promise<void> {
    if (this.sending) return;
    this.sending = true;
    // Without a pause the entry is on its way before the form is cleared, and the two overlap.
    if (this.loading) await this.loading;
    for (let item = this.next; item; item = this.next) {
      try {
        await this.deliverOne(item);
      } catch (error) {
        this.problem = messageOf(error);
        this.changed();
        await pause(RETRY_AFTER);
      }
    }
    this.sending = false;
  }
}
