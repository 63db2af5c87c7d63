import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { MINUTE } from '../../shared/base/time/durations';
import { appPath } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import { errorCode } from '../diagnostics/file-errors';

const replySchema = z.object({ result: z.unknown().optional(), refusal: z.string().optional() });

interface Limits {
  /** After this long without a job the thread ends, and gives its memory back. */
  readonly idleTime: number;
  /** A job is aborted after this long, so that it cannot block the queue for good. */
  readonly deadline?: number;
  /** In MB, for work on files from outside. */
  readonly maxHeap?: number;
  /** In MB, for short-lived objects. Less is slower, for a thread that stays or runs beside others. */
  readonly youngHeap?: number;
}

const GIVEN_UP: Readonly<Partial<Record<string, string>>> = {
  ERR_WORKER_OUT_OF_MEMORY:
    'Das braucht zu viel Arbeitsspeicher. Bitte die Datei aufteilen oder verkleinern, oder Dokumente einzeln drucken.',
  ABORT_ERR: 'Das hat zu lange gedauert und wurde abgebrochen.',
};

/** Runs jobs on a thread of their own, one at a time, so that the station goes on taking entries. */
export class JobWorker<Job, Result> {
  private readonly name: string;
  private readonly resultSchema: z.ZodType<Result>;
  private readonly limits: Limits;
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private previous: Promise<unknown> = Promise.resolve();

  constructor(name: string, resultSchema: z.ZodType<Result>, limits: Limits) {
    this.name = name;
    this.resultSchema = resultSchema;
    this.limits = limits;
  }

  readonly run = (job: Job): Promise<Result> => {
    const running = this.previous.then(() => this.runNow(job));
    this.previous = running.catch(() => undefined);
    return running;
  };

  /** Starts the thread ahead of a job, which is still being put together. */
  prepare(): void {
    if (this.worker) return;
    this.worker = this.start();
    this.worker.unref();
  }

  /** Ends the thread once the jobs so far are done. The next job starts another. */
  rest(): Promise<void> {
    const resting = this.previous.then(() => this.end());
    this.previous = resting;
    return resting;
  }

  private start(): Worker {
    const file = appPath('dist/main', `${this.name}.js`);
    const worker = new Worker(file, {
      resourceLimits: {
        maxOldGenerationSizeMb: this.limits.maxHeap,
        maxYoungGenerationSizeMb: this.limits.youngHeap,
      },
    });
    // Without a listener, a fault between two jobs would end the station.
    return worker.on('error', (error) => {
      if (GIVEN_UP[errorCode(error)] === undefined) logFault(this.name, error);
      if (this.worker === worker) this.worker = undefined;
    });
  }

  private async runNow(job: Job): Promise<Result> {
    const { idleTime, deadline = 2 * MINUTE } = this.limits;
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    try {
      worker.ref();
      worker.postMessage(job);
      const messages: unknown[] = await once(worker, 'message', {
        signal: AbortSignal.timeout(deadline),
      });
      const { result, refusal } = replySchema.parse(messages[0]);
      if (refusal !== undefined) throw new Refusal(refusal);
      worker.unref();
      this.idle = setTimeout(() => void this.end(), idleTime).unref();
      return this.resultSchema.parse(result);
    } catch (error) {
      void this.end();
      const cause = GIVEN_UP[errorCode(error)];
      throw cause === undefined ? error : new Refusal(cause);
    }
  }

  private async end(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}
