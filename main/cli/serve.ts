import { InvalidArgumentError, type Command } from 'commander';
import { defaultDataFolder } from '../app-paths';
import { JSON_OPTION, type JsonOption } from './print';

function readPort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('Erwartet wird eine Zahl von 0 bis 65535.');
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('startet die Station ohne Fenster und nennt die Adresse für den Browser')
    .option('--data <ordner>', 'der Datenordner')
    .option('--port <nummer>', 'der Port; 0 wählt einen freien', readPort)
    .option(...JSON_OPTION)
    .action(async ({ data, port, json }: JsonOption & { data?: string; port?: number }) => {
      const { startStation } = await import('../server/start-station');
      const { address, origin, token, close } = await startStation({
        dataFolder: data ?? defaultDataFolder(),
        port,
      });
      let closing: Promise<void> | undefined;
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => void (closing ??= close().then(() => process.exit())));
      }
      console.log(json ? JSON.stringify({ address, origin, token }) : `ELW läuft: ${address}`);
    });
}
