import { readdir, stat } from 'node:fs/promises';
import { z } from 'zod';
import type { LinkAddress, SerialPorts } from '../../shared/base/link/link';
import { messageOf, Refusal } from '../../shared/base/refusal';
import { SECOND } from '../../shared/base/time/durations';
import { logFault } from '../diagnostics/fault-log';
import type { Connection, ConnectionListener } from './connection';

const MISSING = 'Den Anschluss gibt es nicht. Steckt das Kabel?';

const listedSchema = z.array(z.object({ path: z.string(), manufacturer: z.string().nullish() }));
const notInstalledSchema = z.object({ code: z.literal('ENOENT') });

/** Loaded on demand: it is native code, which a station without a device has no use for. */
const library = (): Promise<typeof import('serialport')> => import('serialport');

/** Adapters, modems and Bluetooth links by their names. Not `ttyS…`, which Linux lists whether they exist or not. */
export async function portsNamedIn(folder: string): Promise<SerialPorts> {
  const names = await readdir(folder).catch(() => []);
  return names
    .filter((name) => /^(?:tty(?:USB|ACM|AMA)|rfcomm)\d+$/.test(name))
    .map((name) => ({ path: `${folder}/${name}`, maker: '' }));
}

/** Empty where the system cannot say, since a port can still be typed. */
export async function serialPorts(): Promise<SerialPorts> {
  try {
    const ports = listedSchema.parse(await (await library()).SerialPort.list());
    return ports.map(({ path, manufacturer }) => ({ path, maker: manufacturer ?? '' }));
  } catch (error) {
    // On Linux the library asks `udevadm`, which a small system does without.
    if (notInstalledSchema.safeParse(error).success) return portsNamedIn('/dev');
    logFault('serial ports', error);
    return [];
  }
}

/** The library's errors have no code, only the system's English words. */
function refusalOf(error: Error): Refusal {
  const message = messageOf(error);
  if (/no such|not found/i.test(message)) return new Refusal(MISSING);
  if (/lock|busy|access denied/i.test(message))
    return new Refusal('Ein anderes Programm belegt den Anschluss.');
  if (/permission denied/i.test(message))
    return new Refusal('Keine Berechtigung für den Anschluss (unter Linux: Gruppe dialout).');
  return new Refusal('Der Anschluss lässt sich nicht öffnen.');
}

/** Another each time that a device is plugged in. A mistyped path must not get a file written to. */
async function deviceAt(path: string): Promise<number | undefined> {
  if (process.platform === 'win32') return undefined;
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new Refusal(MISSING);
  if (!found.isCharacterDevice()) throw new Refusal('Das ist kein serieller Anschluss.');
  return found.ino;
}

export async function openSerial(
  { path, baudRate, rtscts }: Extract<LinkAddress, { kind: 'serial' }>,
  { onData, onLost }: ConnectionListener,
): Promise<Connection> {
  const device = await deviceAt(path);
  const { SerialPort } = await library();
  const port = new SerialPort({ path, baudRate, rtscts, autoOpen: false });
  await new Promise<void>((resolve, reject) =>
    port.open((error) => (error ? reject(refusalOf(error)) : resolve())),
  );
  port.on('data', onData).on('error', onLost).on('close', onLost);
  // On Linux an unplugged port can read as empty for ever, without an error.
  const watch = setInterval(() => {
    deviceAt(path).then((present) => present !== device && onLost(), onLost);
  }, SECOND).unref();
  return {
    write: (bytes) => void port.write(bytes),
    close() {
      clearInterval(watch);
      // Unsent bytes are dropped first: closing would wait for a device that holds them back.
      return new Promise((resolve) =>
        port.isOpen ? port.flush(() => port.close(() => resolve())) : resolve(),
      );
    },
  };
}
