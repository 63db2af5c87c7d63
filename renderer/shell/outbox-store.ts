import { z } from 'zod';
import { SECOND } from '../../shared/base/time/durations';
import { rejectionSchema, submissionSchema } from '../../shared/engine/decide';
import { putDurably, readDurable, removeDurably } from './durable-store';
import { readStored, store, storedKeys } from './stored';

const CHECK_EVERY = SECOND;

const itemSchema = z.object({
  submission: submissionSchema,
  /** The text of the Einsatztagebuch line that it will produce. */
  summary: z.string(),
  turn: z.number(),
  /** Set if the station refused it. It then stays until its author deals with it. */
  rejection: rejectionSchema.optional(),
});
export type OutboxItem = z.infer<typeof itemSchema>;

const changeSchema = z.object({ id: z.string(), item: itemSchema.optional() });

/** How safe the waiting items are: confirmed on disk, being written, or only in memory. */
export type Durability = 'disk' | 'writing' | 'memory' | 'disk-full';

/** One incident's waiting items: the same in every tab, and on this device's disk where it can be. */
export class OutboxStore {
  /** Settles once the items left by earlier pages have been read from disk, or reading has failed. */
  readonly loaded: Promise<void>;
  /** The disk could not be read, so earlier pages may have left more than is listed. */
  diskUnreadable = false;
  private readonly prefix: string;
  private readonly changed: () => void;
  private readonly byId = new Map<string, OutboxItem>();
  private readonly states = new WeakMap<OutboxItem, Durability>();
  private readonly beingWritten = new WeakSet<OutboxItem>();
  /** Removed here, and perhaps not yet from the disk. */
  private readonly gone = new Set<string>();
  private readonly tabs: BroadcastChannel;
  /** Remembered, because Chromium reports a full disk only in its first error. */
  private failure: Durability = 'memory';

  constructor(incidentKey: string, changed: () => void) {
    this.prefix = `outbox/${incidentKey}/`;
    this.changed = changed;
    for (const key of storedKeys(this.prefix)) {
      const item = readStored(key, itemSchema);
      if (item) this.byId.set(item.submission.id, item);
    }
    this.tabs = new BroadcastChannel(this.prefix);
    this.tabs.onmessage = ({ data }) => {
      const change = changeSchema.safeParse(data).data;
      if (change) this.note(change.id, change.item);
    };
    this.loaded = this.load();
    setInterval(() => this.check(), CHECK_EVERY);
  }

  get items(): OutboxItem[] {
    return [...this.byId.values()].sort((a, b) => a.turn - b.turn);
  }

  get durability(): Durability {
    const states = this.items.map((item) => this.states.get(item) ?? 'writing');
    const worstFirst = ['disk-full', 'memory', 'writing'] as const;
    return worstFirst.find((state) => states.includes(state)) ?? 'disk';
  }

  knows(id: string): boolean {
    return this.byId.has(id) || this.gone.has(id);
  }

  /** Whether it has been neither replaced nor removed since it was read. */
  holds(item: OutboxItem): boolean {
    return this.byId.get(item.submission.id) === item;
  }

  /** Without an item, it removes the one with that id. */
  set(id: string, item: OutboxItem | undefined): void {
    store(this.prefix + id, item);
    this.tabs.postMessage({ id, item });
    this.note(id, item);
    if (item) void this.write(item);
  }

  private note(id: string, item: OutboxItem | undefined): void {
    if (item) {
      this.byId.set(id, item);
    } else {
      this.byId.delete(id);
      this.gone.add(id);
      // A failure is harmless: the item would be sent again, and the station ignores a known id.
      removeDurably(this.prefix + id).catch(() => undefined);
    }
    this.changed();
  }

  private async load(): Promise<void> {
    const found = await readDurable(this.prefix).catch(() => undefined);
    this.diskUnreadable = !found;
    for (const item of (found ?? []).flatMap((stored) => itemSchema.safeParse(stored).data ?? [])) {
      const { id } = item.submission;
      if (this.gone.has(id) || (this.byId.get(id)?.turn ?? -1) > item.turn) continue;
      this.byId.set(id, item);
      this.states.set(item, 'disk');
      store(this.prefix + id, item);
    }
    this.changed();
  }

  private async write(item: OutboxItem): Promise<void> {
    this.beingWritten.add(item);
    try {
      await putDurably(this.prefix + item.submission.id, item);
      this.states.set(item, 'disk');
      this.failure = 'memory';
    } catch (error) {
      if (/QuotaExceeded|NO_SPACE/.test(String(error))) this.failure = 'disk-full';
      // A browser may wipe its store after an error, so no item counts as being on disk any more.
      for (const waiting of this.byId.values()) this.states.set(waiting, this.failure);
    }
    this.beingWritten.delete(item);
    if (this.byId.size > 0) this.changed();
  }

  /** Retries failed writes, and writes items from other tabs, which may have closed before doing so. */
  private check(): void {
    if (this.diskUnreadable) void this.load();
    for (const item of this.byId.values()) {
      const state = this.states.get(item);
      if (state === 'disk') continue;
      if (!this.beingWritten.has(item)) {
        void this.write(item);
      } else if (state === undefined || state === 'writing') {
        // A write that is still unconfirmed at the second check counts as failed.
        this.states.set(item, state ? 'memory' : 'writing');
        this.changed();
      }
    }
  }
}
