import { Command, CommanderError } from 'commander';
import { appVersion } from '../app-paths';
import { causeOf } from '../diagnostics/file-errors';
import { commandsFor } from './commands';
import { germanText } from './german-text';

// npm runs scripts in the project's folder, but relative paths refer to the user's working directory.
if (process.env.npm_lifecycle_event === 'elw' && process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
}

const program = new Command('elw')
  .description('Einsatztagebuch, Lagetabelle und Krankenhausplätze für den Einsatzleitwagen')
  .version(appVersion(), '-V, --version', 'zeigt die Version')
  .helpOption('-h, --help', 'zeigt diese Hilfe')
  .helpCommand(false)
  .showSuggestionAfterError(false)
  .configureHelp({ styleTitle: germanText })
  .configureOutput({ outputError: (message, write) => write(germanText(message)) })
  .exitOverride();

for (const add of await commandsFor(process.argv[2])) add(program);

try {
  // Pass argv explicitly: by default Commander parses it differently under Electron.
  await program.parseAsync(process.argv);
} catch (error) {
  if (!(error instanceof CommanderError)) console.error(`elw: ${causeOf(error)}`);
  process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
}
