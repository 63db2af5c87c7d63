import { Refusal } from '../../shared/base/refusal';
import { logFault } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';
import type { RunningStation } from '../server/start-station';
import { orderSchema, type Report } from './messages';

export interface Stoppable {
  /** Closes the station with a last backup, and ends the process. */
  readonly stop: () => void;
}

interface Channel {
  readonly send: (report: Report) => void;
  readonly listen: (take: (message: unknown) => void) => void;
}

/** A utility process of Electron has a port to its parent, a child of Node an IPC channel. */
function channelToParent(): Channel {
  if (Object.hasOwn(process, 'parentPort')) {
    const { parentPort } = process;
    return {
      send: (report) => parentPort.postMessage(report),
      listen: (take) => parentPort.on('message', ({ data }) => take(data)),
    };
  }
  if (!process.send) throw new Refusal('Diese Option ist dem Fenster von ELW vorbehalten.');
  return {
    send: (report) => process.connected && process.send?.(report),
    listen(take) {
      process.on('message', take);
      // Stop when the supervisor dies, or this station would lock the next one out of the data folder.
      process.on('disconnect', () => take({ type: 'stop' }));
    },
  };
}

async function open({ station }: RunningStation, id: number, path: string): Promise<Report> {
  try {
    return { type: 'opened', id, key: await station.adopt(path) };
  } catch (error) {
    if (!(error instanceof Refusal)) logFault('open', error);
    return { type: 'not-opened', id, cause: causeOf(error) };
  }
}

/** The station's side of `Supervisor`. */
export function obeySupervisor(
  start: (token: string | undefined) => Promise<RunningStation & Stoppable>,
): void {
  const { send, listen } = channelToParent();
  let starting: Promise<(RunningStation & Stoppable) | undefined> | undefined;

  async function startAndReport(wanted: string | undefined): NonNullable<typeof starting> {
    try {
      const running = await start(wanted);
      const { origin, token, address } = running;
      send({ type: 'started', access: { origin, token, address } });
      return running;
    } catch (error) {
      logFault('start', error);
      send({ type: 'not-started', cause: causeOf(error) });
      return undefined;
    }
  }

  async function obey(message: unknown): Promise<void> {
    const order = orderSchema.parse(message);
    if (order.type === 'start') starting = startAndReport(order.token);
    const running = await starting;
    if (order.type === 'open' && running) send(await open(running, order.id, order.path));
    if (order.type !== 'stop') return;
    if (running) running.stop();
    else process.exit(1);
  }

  listen((message) => void obey(message));
}
