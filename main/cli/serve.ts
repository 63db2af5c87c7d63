import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError, type Command } from 'commander';
import { defaultDataFolder } from '../app-paths';
import { DATA_OPTION, JSON_OPTION, type JsonOption } from './print';

/**
 * With much RAM, Node lets garbage pile up to several times the record's size before it collects.
 * These hold the young generation at its size, give a worker's a useful one, and collect the old sooner.
 */
const THRIFTY_HEAP = [
  '--semi-space-growth-factor=1',
  '--min-semi-space-size=16',
  '--heap-growing-percent=50',
];

function readPort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('Erwartet wird eine Zahl von 0 bis 65535.');
}

interface Options extends JsonOption {
  readonly data?: string;
  readonly port?: number;
  readonly lan?: boolean;
  readonly lanHost?: string;
  readonly lanPort?: number;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('startet die Station ohne Fenster und nennt die Adresse für den Browser')
    .option(...DATA_OPTION)
    .option('--port <nummer>', 'der Port; 0 wählt einen freien', readPort)
    .option('--lan', 'schaltet „Weitere Arbeitsplätze“ ein')
    .option('--lan-host <adresse>', 'bedient sie nur unter dieser Adresse')
    .option('--lan-port <nummer>', 'ihr Port; 0 wählt einen freien', readPort)
    .option(...JSON_OPTION)
    .action(async ({ data, port, json, lan: on, lanHost, lanPort }: Options) => {
      const { startStation } = await import('../server/start-station');
      THRIFTY_HEAP.forEach((flag) => setFlagsFromString(flag));
      const { address, origin, token, lan, close } = await startStation({
        dataFolder: data ?? defaultDataFolder(),
        port,
        lan: { on, host: lanHost, port: lanPort },
      });
      (await import('../server/workers')).warmSolver();
      let closing: Promise<void> | undefined;
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => void (closing ??= close().then(() => process.exit())));
      }
      const seats = (lan.view?.addresses ?? []).map(
        (own) => `\nWeitere Arbeitsplätze: https://${own}`,
      );
      console.log(
        json
          ? JSON.stringify({ address, origin, token, lan: lan.view })
          : `ELW läuft: ${address}${seats.join('')}`,
      );
    });
}
