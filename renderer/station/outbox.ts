import { z } from 'zod';
import {
  outcomeSchema,
  rejectionSchema,
  submissionSchema,
  type Submission,
} from '../../shared/record/decide';
import { messageOf } from '../../shared/record/refusal';
import { incidentPath, problemOf, send } from './api';
import { readStored, store, storedKeys } from './stored';

const RETRY_AFTER = 1000;

const itemSchema = z.object({
  submission: submissionSchema,
  /** The line that it is going to write. */
  summary: z.string(),
  turn: z.number(),
  /** Set once the station has turned it down; it then waits for its author. */
  rejection: rejectionSchema.optional(),
});
export type OutboxItem = z.infer<typeof itemSchema>;

export interface OutboxSnapshot {
  readonly items: readonly OutboxItem[];
  /** Why the first waiting item did not get through. */
  readonly problem: string | undefined;
}

/** Holds each submission, over reloads too, until the station has committed it. Sends in order. */
export class Outbox {
  snapshot: OutboxSnapshot;
  private readonly key: string;
  private readonly changed: () => void;
  private sending = false;

  constructor(incidentKey: string, changed: () => void) {
    this.key = incidentKey;
    this.changed = changed;
    const items = storedKeys(this.storageKey(''))
      .flatMap((key) => readStored(key, itemSchema) ?? [])
      .sort((a, b) => a.turn - b.turn);
    this.snapshot = { items, problem: undefined };
  }

  private storageKey(id: string): string {
    return `outbox/${this.key}/${id}`;
  }

  private replace(id: string, item: OutboxItem | undefined, problem: string | undefined): void {
    store(this.storageKey(id), item);
    const others = this.snapshot.items.filter(({ submission }) => submission.id !== id);
    this.snapshot = { items: item ? [...others, item] : others, problem };
    this.changed();
  }

  /** A submission with a known id takes the place of the earlier one. */
  add(submission: Submission, summary: string): void {
    const { items, problem } = this.snapshot;
    const turn = Math.max(0, ...items.map((item) => item.turn)) + 1;
    this.replace(submission.id, { submission, summary, turn }, problem);
    void this.deliver();
  }

  discard(id: string): void {
    this.replace(id, undefined, this.snapshot.problem);
  }

  private async deliverOne(item: OutboxItem): Promise<void> {
    const response = await send('POST', `${incidentPath(this.key)}/commands`, item.submission);
    const body: unknown = await response
      .clone()
      .json()
      .catch(() => undefined);
    const outcome = outcomeSchema.safeParse(body).data;
    if (!outcome) throw await problemOf(response);
    const kept = outcome.status === 'saved' ? undefined : { ...item, rejection: outcome };
    this.replace(item.submission.id, kept, undefined);
  }

  async deliver(): Promise<void> {
    const next = this.snapshot.items.find(({ rejection }) => !rejection);
    if (this.sending || !next) return;
    this.sending = true;
    try {
      await this.deliverOne(next);
    } catch (error) {
      this.snapshot = { ...this.snapshot, problem: messageOf(error) };
      this.changed();
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER));
    }
    this.sending = false;
    void this.deliver();
  }
}
