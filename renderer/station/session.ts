import { evolve } from '../../shared/record/evolve';
import { messageOf } from '../../shared/record/refusal';
import { emptyState, type IncidentState } from '../../shared/record/state';
import { eventsMessageSchema, openedSchema } from '../../shared/station/protocol';
import { ask, incidentPath } from './api';
import { Outbox } from './outbox';

const RECONNECT_AFTER = 1000;

/** One incident as this screen knows it: the committed record, and what is still on its way. */
export class Session {
  readonly key: string;
  readonly outbox: Outbox;
  /** Derived from committed events only, so nothing shows as saved before it is. */
  state: IncidentState = emptyState();
  /** Why the record is not being followed, if it is not. */
  linkProblem: string | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(key: string) {
    this.key = key;
    this.outbox = new Outbox(key, () => this.notify());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** Resolves once nothing is on its way to the station, so that a document misses no entry. */
  async settled(): Promise<void> {
    while (this.outbox.snapshot.items.some(({ rejection }) => !rejection)) {
      const { problem } = this.outbox.snapshot;
      if (problem !== undefined) return;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  /** Resolves when the socket closes. */
  private listen(signal: AbortSignal): Promise<void> {
    const socket = new WebSocket(`ws://${location.host}${incidentPath(this.key)}/events`);
    signal.addEventListener('abort', () => socket.close());
    let first = true;
    socket.onmessage = ({ data }) => {
      const { events, identities } = eventsMessageSchema.parse(JSON.parse(String(data)));
      this.state = evolve(first ? emptyState() : this.state, events, identities);
      first = false;
      this.linkProblem = undefined;
      this.notify();
    };
    return new Promise((resolve) => socket.addEventListener('close', () => resolve()));
  }

  /** Follows the record until aborted, and comes back by itself after any break. */
  async follow(signal: AbortSignal): Promise<void> {
    for (;;) {
      try {
        await ask(openedSchema, 'POST', `${incidentPath(this.key)}/enter`);
        void this.outbox.deliver();
        if (!signal.aborted) await this.listen(signal);
        this.linkProblem = 'Die Verbindung zur Station ist unterbrochen.';
      } catch (error) {
        this.linkProblem = messageOf(error);
      }
      if (signal.aborted) return;
      this.notify();
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_AFTER));
    }
  }
}
