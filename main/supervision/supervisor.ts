import { setTimeout as wait } from 'node:timers/promises';
import { messageOf } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { logLine } from '../diagnostics/fault-log';
import type { Access } from './messages';
import { StationProcess, type Fork } from './station-process';

/** A station that has run for this long was not part of a series of failures. */
const STEADY_AFTER = 30 * SECOND;
const PAUSE_PER_FAILURE = SECOND / 4;
const LONGEST_PAUSE = 3 * SECOND;
const FAILURES_TO_TELL = 3;

interface Options {
  readonly fork: Fork;
  readonly dataFolder: string;
  /** Called once for a series of failures. The supervisor goes on trying. */
  readonly onTrouble: (cause: string) => void;
}

/**
 * Keeps a station running. Each one gets the port and the token of the first, so that an open page
 * finds it again and delivers its outbox.
 */
export class Supervisor {
  readonly access: Access;
  private readonly options: Options;
  private current: StationProcess;
  private stopped = false;

  private constructor(options: Options, first: StationProcess, access: Access) {
    this.options = options;
    this.current = first;
    this.access = access;
    void this.keepRunning();
  }

  /** Rejects with the cause where the first station does not start. */
  static async start(options: Options): Promise<Supervisor> {
    const first = new StationProcess(options.fork, ['--data', options.dataFolder]);
    return new Supervisor(options, first, await first.started);
  }

  private async keepRunning(): Promise<void> {
    const { fork, dataFolder, onTrouble } = this.options;
    const { origin, token } = this.access;
    const args = ['--data', dataFolder, '--port', new URL(origin).port];
    let failures = 0;
    for (;;) {
      const since = performance.now();
      const cause = await this.current.started.then(() => 'Sie stürzt immer wieder ab.', messageOf);
      const code = await this.current.exited;
      if (this.isStopped()) return;
      logLine(`station exit ${code}`);
      failures = performance.now() - since < STEADY_AFTER ? failures + 1 : 1;
      if (failures === FAILURES_TO_TELL) onTrouble(cause);
      await wait(Math.min((failures - 1) * PAUSE_PER_FAILURE, LONGEST_PAUSE));
      if (this.isStopped()) return;
      this.current = new StationProcess(fork, args, token);
    }
  }

  private isStopped(): boolean {
    return this.stopped;
  }

  open(path: string): Promise<string> {
    return this.current.open(path);
  }

  /** Resolves once the station has written its last backup and gone. */
  stop(): Promise<void> {
    this.stopped = true;
    return this.current.stop();
  }
}
