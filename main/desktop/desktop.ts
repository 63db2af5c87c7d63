import { join, resolve } from 'node:path';
import {
  app,
  dialog,
  Menu,
  powerMonitor,
  powerSaveBlocker,
  utilityProcess,
  type BrowserWindow,
} from 'electron';
import { messageOf } from '../../shared/base/refusal';
import { LOG_FILE } from '../app-paths';
import { keepFaultsIn, logFault } from '../diagnostics/fault-log';
import { Supervisor } from '../supervision/supervisor';
import { confine } from './confine';
import { startInSomeFolder } from './data-folder';
import { menuTemplate } from './menu';
import { showError } from './show-error';
import { openLicences, openWindow } from './window';

interface Desktop {
  readonly supervisor: Supervisor;
  readonly window: BrowserWindow;
}

function incidentFileIn(argv: readonly string[], folder: string): string | undefined {
  const file = argv.find((argument) => /\.elw(\.age)?$/i.test(argument));
  return file === undefined ? undefined : resolve(folder, file);
}

async function openIncidentFile({ supervisor, window }: Desktop, path: string): Promise<void> {
  try {
    const route = `#/einsatz/${encodeURIComponent(await supervisor.open(path))}`;
    // Change only the hash: a reload would lose what the page holds in memory.
    await window.webContents.executeJavaScript(`location.hash = ${JSON.stringify(route)}`);
  } catch (error) {
    showError('Die Datei ließ sich nicht öffnen.', messageOf(error));
  }
}

function superviseStation(dataFolder: string): Promise<Supervisor> {
  keepFaultsIn(join(dataFolder, LOG_FILE));
  return Supervisor.start({
    dataFolder,
    fork: (entry, args) => utilityProcess.fork(entry, args, { serviceName: 'ELW-Station' }),
    onTrouble: (cause) =>
      showError(
        'Die Station läuft nicht. ELW versucht es weiter.',
        `${cause}\nBitte das Fenster offen lassen und auf Papier mitschreiben.`,
      ),
  });
}

async function launch(): Promise<Desktop | undefined> {
  await app.whenReady();
  const supervisor = await startInSomeFolder(superviseStation);
  if (!supervisor) {
    app.exit(1);
    return undefined;
  }
  // After the windows have gone, and before the process does: the last backup is written here.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void supervisor.stop().finally(() => app.exit());
  });
  // Fired on macOS and Linux. Electron documents an event argument that its types lack.
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault();
    app.quit();
  });
  const { origin } = supervisor.access;
  confine(origin);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(() => openLicences(origin))));
  powerSaveBlocker.start('prevent-display-sleep');
  return { supervisor, window: await openWindow(supervisor.access.address) };
}

/** Reports uncaught errors and keeps running, since ending this process would end the station too. */
function reportFaults(): void {
  let told = false;
  const report = (error: unknown): void => {
    logFault('desktop', error);
    if (told) return;
    told = true;
    void app
      .whenReady()
      .then(() => showError('Im Fenster von ELW ist ein Fehler aufgetreten.', messageOf(error)));
  };
  process.on('uncaughtException', report).on('unhandledRejection', report);
}

function run(): void {
  reportFaults();
  // The AppImage passes --no-sandbox where the system forbids the sandbox; enableSandbox would override it.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  app.commandLine.appendSwitch('lang', 'de');
  const desktop = launch().catch(async (error: unknown) => {
    logFault('launch', error);
    const message = 'ELW kann nicht starten.';
    await dialog.showMessageBox({ type: 'error', title: 'ELW', message, detail: messageOf(error) });
    app.exit(1);
    return undefined;
  });

  const present = async (file: string | undefined): Promise<void> => {
    const ready = await desktop;
    if (!ready || ready.window.isDestroyed()) return;
    if (ready.window.isMinimized()) ready.window.restore();
    ready.window.focus();
    if (file !== undefined) await openIncidentFile(ready, file);
  };
  void present(incidentFileIn(process.argv, process.cwd()));
  app.on('second-instance', (_event, argv, folder) => void present(incidentFileIn(argv, folder)));
  // macOS hands files over by this event, possibly before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void present(path);
  });
  app.on('window-all-closed', () => app.quit());
}

// No top-level await: Electron only becomes ready once this module has finished loading.
if (app.requestSingleInstanceLock()) run();
else app.quit();
