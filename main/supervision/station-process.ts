import { Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { appPath } from '../app-paths';
import { reportSchema, type Access, type Order, type Report } from './messages';

/** Longer than the station waits for its last backup. */
const STOP_TIME = 15 * SECOND;
const DIED = 'Die Station wurde unerwartet beendet.';

/** What is needed of Electron's `UtilityProcess`. */
export interface Child {
  postMessage(order: Order): void;
  kill(): unknown;
  on(event: 'message', listener: (message: unknown) => void): unknown;
  once(event: 'exit', listener: (code: number) => void): unknown;
}
export type Fork = (entry: string, args: string[]) => Child;

/** One run of `elw serve` in a process of its own. */
export class StationProcess {
  /** Rejects only once the process has gone, and has let go of the data folder. */
  readonly started: Promise<Access>;
  readonly exited: Promise<number>;
  private readonly child: Child;
  private readonly starting = Promise.withResolvers<Access>();
  private readonly openings = new Map<number, PromiseWithResolvers<string>>();
  private lastOpening = 0;
  private cause = DIED;
  private hasExited = false;

  constructor(fork: Fork, args: string[], token?: string) {
    this.child = fork(appPath('dist/main/cli.js'), ['serve', '--supervised', ...args]);
    this.started = this.starting.promise;
    this.exited = new Promise((resolve) => {
      this.child.once('exit', (code) => {
        this.hasExited = true;
        for (const { reject } of [this.starting, ...this.openings.values()])
          reject(new Refusal(this.cause));
        resolve(code);
      });
    });
    this.child.on('message', (message) => this.take(reportSchema.parse(message)));
    this.child.postMessage({ type: 'start', token });
  }

  private take(report: Report): void {
    switch (report.type) {
      case 'started':
        this.starting.resolve(report.access);
        break;
      case 'not-started':
        this.cause = report.cause;
        void this.stop();
        break;
      case 'opened':
        this.openings.get(report.id)?.resolve(report.key);
        break;
      case 'not-opened':
        this.openings.get(report.id)?.reject(new Refusal(report.cause));
    }
  }

  /** Takes in an incident file, and returns its key. */
  async open(path: string): Promise<string> {
    if (this.hasExited) throw new Refusal(this.cause);
    const id = ++this.lastOpening;
    const opening = Promise.withResolvers<string>();
    this.openings.set(id, opening);
    this.child.postMessage({ type: 'open', id, path });
    return opening.promise.finally(() => this.openings.delete(id));
  }

  /** Stops it by a message, since Windows has no signal that leaves time for the last backup. */
  async stop(): Promise<void> {
    if (this.hasExited) return;
    this.child.postMessage({ type: 'stop' });
    const deadline = setTimeout(() => this.child.kill(), STOP_TIME);
    await this.exited;
    clearTimeout(deadline);
  }
}
