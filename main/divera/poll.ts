import { SECOND } from '../../shared/base/time/durations';
import { logFault } from '../diagnostics/fault-log';
import { Failure, UNREADABLE } from './request';

const LEAST_GAP = SECOND;

interface Task {
  readonly interval: number;
  readonly run: (cancelled: AbortSignal) => Promise<void>;
  /** A round that is not needed is skipped, unless the crew has asked for it. */
  readonly isNeeded?: () => boolean;
}

/** Asks at once and then again and again, one request at a time. Nothing ever waits for it. */
export class Poll {
  /** Why the last round failed. */
  problem: string | undefined;
  private readonly task: Task;
  private readonly stopped = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private isAsking = false;
  private isWanted = true;
  /** By `performance.now`. */
  private notBefore = 0;

  constructor(task: Task) {
    this.task = task;
    this.schedule(0);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (this.stopped.signal.aborted) return;
    const wait = Math.max(delay, this.notBefore - performance.now());
    this.timer = setTimeout(() => void this.round(), wait).unref();
  }

  private async round(): Promise<void> {
    const { interval, run, isNeeded } = this.task;
    const { isWanted } = this;
    let failure: Failure | undefined;
    this.isAsking = true;
    this.isWanted = false;
    try {
      if (isWanted || (isNeeded?.() ?? true)) {
        await run(this.stopped.signal);
        this.problem = undefined;
      }
    } catch (error) {
      if (!(error instanceof Failure)) logFault('divera', error);
      failure = error instanceof Failure ? error : new Failure(UNREADABLE);
      this.problem = failure.message;
    }
    this.isAsking = false;
    this.notBefore = performance.now() + Math.max(LEAST_GAP, failure?.binding ? failure.pause : 0);
    this.next(Math.max(interval, failure?.pause ?? 0));
  }

  private next(delay: number): void {
    if (!this.isAsking) this.schedule(this.isWanted ? 0 : delay);
  }

  /** Brings the next round forward. */
  hurry(): void {
    this.isWanted = true;
    this.next(0);
  }

  stop(): void {
    this.stopped.abort();
    clearTimeout(this.timer);
  }
}
