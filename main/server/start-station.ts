import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { appVersion, LOG_FILE } from '../app-paths';
import { keepFaultsIn, logFault, logLine } from '../diagnostics/fault-log';
import { Divera } from '../divera/divera';
import { Gps } from '../gps/gps';
import { Devices } from '../network/devices';
import { Lan, type LanOptions } from '../network/lan';
import { listen } from '../network/listen';
import { Partners } from '../network/partners';
import { Hearing } from '../radio/hearing';
import { RadioService } from '../radio/radio-service';
import { Station } from '../station/station';
import { MasterData } from '../storage/master-data';
import { lanServer, windowServer } from './build-server';
import { LOOPBACK } from './guard';
import type { Services } from './services';

/** A browser keeps drafts for each port, so the station takes the same one whenever it can. */
const USUAL_PORT = 41120;

export interface StationOptions {
  readonly dataFolder: string;
  /** Left out: the usual port, or any free one. */
  readonly port?: number;
  /** The token of the station that this one replaces. Left out: a new one. */
  readonly token?: string;
  /** In milliseconds; left out, a minute. */
  readonly backupInterval?: number;
  /** Where further seats are served once they are switched on, and whether to switch them on now. */
  readonly lan?: LanOptions & { readonly on?: boolean };
}

export interface RunningStation extends Services {
  readonly origin: string;
  readonly token: string;
  /** What to open in a window: the origin with this launch's token. */
  readonly address: string;
  readonly close: () => Promise<void>;
}

process.on('uncaughtExceptionMonitor', (error) => logFault('crash', error));

/** Restores the last run's links and TLS listener. A failure is only logged, so the window still opens. */
async function resumeNetwork({ station, partners, lan }: Services): Promise<void> {
  try {
    if (station.running !== undefined) await partners.resume(station.running);
    if (lan.wasOn) await lan.switch(true);
  } catch (error) {
    logFault('network', error);
  }
}

export async function startStation({
  dataFolder,
  port,
  token = randomBytes(24).toString('base64url'),
  backupInterval,
  lan: options,
}: StationOptions): Promise<RunningStation> {
  const station = new Station(dataFolder, backupInterval);
  keepFaultsIn(join(dataFolder, LOG_FILE));
  logLine(`start ${appVersion()}`);
  const file = new MasterData(join(station.privateFolder, 'netz.sqlite'));
  const devices = new Devices(file);
  const partners = new Partners(station, file);
  station.incidents.onRenewed.add((key) => void partners.resume(key));
  const lan = new Lan({
    ...options,
    stationId: station.id,
    file,
    devices,
    build: (credentials) => lanServer(services, credentials),
  });
  const hearing = new Hearing(station, partners);
  const gps = new Gps(station.settings);
  const divera = new Divera(station, hearing);
  const radio = new RadioService(station.settings, hearing);
  const services: Services = { station, gps, divera, radio, devices, partners, hearing, lan };
  const server = await windowServer(services, token);
  const close = async (): Promise<void> => {
    divera.close();
    await radio.close();
    hearing.close();
    partners.close();
    await Promise.all([lan.close(), server.close(), gps.close()]);
    await station.backups.finish();
    file.close();
    station.close();
  };
  try {
    const origin = `http://${LOOPBACK}:${await listen(server, LOOPBACK, port, USUAL_PORT)}`;
    if (options?.on) await lan.switch(true);
    await resumeNetwork(services);
    return { ...services, origin, token, address: `${origin}/?token=${token}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
