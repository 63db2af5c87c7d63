import { messageOf } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { eventIdOf } from '../../shared/engine/decide';
import { FollowedRecord } from '../../shared/engine/protocol/followed-record';
import type { Status } from '../../shared/engine/protocol/network';
import {
  feedMessageSchema,
  openedSchema,
  RESUMING_FEED,
} from '../../shared/engine/protocol/protocol';
import { emptyState, type IncidentState } from '../../shared/engine/state';
import { stateAsOf } from '../../shared/engine/state-as-of';
import type { EventBody } from '../../shared/record/event';
import { IS_REMOTE } from './access';
import { ask, incidentPath, NotAdmitted } from './api';
import { clockOffset, setClockOffset } from './clock';
import { guardClosing } from './closing';
import { Outbox } from './outbox';
import { pause } from './pause';

const RECONNECT_AFTER = SECOND / 2;
/**
 * Seconds of silence after which the socket counts as dead, since a fading WLAN does not close it.
 * The record takes longer to arrive than a status.
 */
const SILENT_SECONDS = { atFirst: 60, inABacklog: 30, later: 5 };

const alarmCount = ({ evacs, maydays }: IncidentState): number => evacs.length + maydays.length;

/** One incident as this screen knows it: the committed record, and what is still on its way. */
export class Session {
  readonly key: string;
  readonly outbox: Outbox;
  /** Derived from committed events only, so nothing shows as saved before it is. */
  present: IncidentState = emptyState();
  /** What the screens show: the present, or the past while it is reviewed. */
  state = this.present;
  reviewedAt: number | undefined;
  status: Status | undefined;
  /** Why there is no connection to the station, if there is none. */
  linkProblem: string | undefined;
  /** The device has been removed, and needs a new code. */
  deviceRemoved = false;
  private readonly record = new FollowedRecord();
  private readonly listeners = new Set<() => void>();

  /**
   * False for the wall display, which shares the seat's outbox and sends only what that leaves
   * waiting.
   */
  private readonly delivers: boolean;

  constructor(key: string, { delivers = true } = {}) {
    this.delivers = delivers;
    this.key = key;
    this.outbox = Outbox.of(key);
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
      await pause(20);
    }
  }

  get events(): readonly EventBody[] {
    return this.record.events;
  }

  stateAsOf(moment: number): IncidentState {
    return stateAsOf(this.present, this.record.events, moment);
  }

  /** Makes every screen show a past moment, or the present if `moment` is undefined. */
  review(moment: number | undefined): void {
    this.reviewedAt = moment;
    this.state = moment === undefined ? this.present : this.stateAsOf(moment);
    this.notify();
  }

  private syncClock({ now, clockOffset: stationOffset }: Status): void {
    const measured = now - Date.now();
    if (!IS_REMOTE) setClockOffset(stationOffset);
    else if (Math.abs(measured - clockOffset()) > 3 * SECOND) setClockOffset(measured);
  }

  private receive(text: string): void {
    const message = feedMessageSchema.parse(JSON.parse(text));
    const alarmsBefore = alarmCount(this.record.state);
    const outcome = this.record.receive(message);
    if (outcome === 'held') return;
    const { status } = message;
    if (status) this.syncClock(status);
    this.present = this.record.state;
    // A new alarm ends the review, so that it cannot be missed.
    if (outcome === 'replaced' || alarmCount(this.present) > alarmsBefore)
      this.reviewedAt = undefined;
    if (this.reviewedAt === undefined) this.state = this.present;
    this.status = status ?? this.status;
    this.linkProblem = undefined;
    this.outbox.releaseShown();
    this.notify();
  }

  /** Resolves when the socket closes or falls silent. */
  private listen(signal: AbortSignal): Promise<void> {
    const socket = new WebSocket(
      `${location.origin.replace('http', 'ws')}${incidentPath(this.key)}/events`,
      RESUMING_FEED,
    );
    socket.onopen = () => socket.send(JSON.stringify(this.record.bookmark));
    const lacks = (id: string): boolean =>
      this.linkProblem === undefined && !this.present.linesById.has(eventIdOf(id, 0));
    if (this.delivers) this.outbox.awaitBroadcasts(lacks);
    let secondsLeft = SILENT_SECONDS.atFirst;
    socket.onmessage = ({ data }) => {
      this.receive(String(data));
      secondsLeft = this.record.awaitsMore ? SILENT_SECONDS.inABacklog : SILENT_SECONDS.later;
    };
    return new Promise((resolve) => {
      const watch = setInterval(() => IS_REMOTE && --secondsLeft < 0 && end(), SECOND);
      const end = (): void => {
        if (this.delivers) this.outbox.awaitBroadcasts(undefined);
        clearInterval(watch);
        signal.removeEventListener('abort', end);
        socket.removeEventListener('close', end);
        socket.onmessage = null;
        socket.close();
        resolve();
      };
      signal.addEventListener('abort', end);
      socket.addEventListener('close', end);
    });
  }

  /** Follows the record until aborted, and comes back by itself after any break. */
  async follow(signal: AbortSignal): Promise<void> {
    // Without its link a seat could not load the page again, and so could not go on writing.
    guardClosing(() => IS_REMOTE && this.linkProblem !== undefined, signal);
    signal.addEventListener(
      'abort',
      this.outbox.subscribe(() => this.notify()),
    );
    for (;;) {
      try {
        await ask(openedSchema, 'POST', `${incidentPath(this.key)}/enter`);
        if (this.delivers) void this.outbox.deliver();
        if (!signal.aborted) await this.listen(signal);
        this.linkProblem = 'Die Verbindung zur Station ist unterbrochen.';
      } catch (error) {
        this.linkProblem = messageOf(error);
        this.deviceRemoved = IS_REMOTE && error instanceof NotAdmitted;
      }
      if (signal.aborted) return;
      this.notify();
      await pause(RECONNECT_AFTER);
    }
  }
}
