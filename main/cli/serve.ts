import { InvalidArgumentError, Option, type Command } from 'commander';
import { defaultDataFolder } from '../app-paths';
import type { RunningStation } from '../server/start-station';
import { obeySupervisor, type Stoppable } from '../supervision/supervised';
import { useThriftyHeap } from '../workers/heap';
import { DATA_OPTION, JSON_OPTION, type JsonOption } from './print';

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
  readonly supervised?: boolean;
}

/** Starts the station, both for the terminal and for the desktop window. */
async function start(
  { data, port, lan: on, lanHost, lanPort }: Options,
  token?: string,
): Promise<RunningStation & Stoppable> {
  const { startStation } = await import('../server/start-station');
  const { warmSolver } = await import('../proposal/solver-thread');
  useThriftyHeap();
  // On an unhandled rejection Node exits, but Electron would only warn and run on in an unknown state.
  process.on('unhandledRejection', (reason) => {
    throw reason;
  });
  const running = await startStation({
    dataFolder: data ?? defaultDataFolder(),
    port,
    token,
    lan: { on, host: lanHost, port: lanPort },
  });
  void warmSolver();
  let closing: Promise<void> | undefined;
  const stop = (): void => void (closing ??= running.close().then(() => process.exit()));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  return { ...running, stop };
}

async function serveInTerminal(options: Options): Promise<void> {
  const { address, origin, token, lan } = await start(options);
  const seats = (lan.view?.addresses ?? []).map(
    (lanAddress) => `\nWeitere Arbeitsplätze: https://${lanAddress}`,
  );
  console.log(
    options.json
      ? JSON.stringify({ address, origin, token, lan: lan.view })
      : `ELW läuft: ${address}${seats.join('')}`,
  );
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
    .addOption(new Option('--supervised').hideHelp())
    .action(async (options: Options) => {
      if (options.supervised) obeySupervisor((token) => start(options, token));
      else await serveInTerminal(options);
    });
}
