import { app, BrowserWindow, screen, type BrowserWindowConstructorOptions } from 'electron';
import { LICENCES_PATH } from '../../shared/base/licences';
import { appPath } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import { askBeforeLeaving } from './leaving';

const RELOAD_AFTER = 500;
const FLUSH_EVERY = 2000;
/** Chromium's code for a load that was called off, which is no failure. */
const ABORTED = -3;

/** Reloads the page after it has crashed, or failed to load while the station was restarting. */
function reloadAfterFailure(window: BrowserWindow): void {
  const reloadSoon = (): void => {
    setTimeout(() => {
      if (!window.isDestroyed()) window.webContents.reload();
    }, RELOAD_AFTER);
  };
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') reloadSoon();
  });
  window.webContents.on('did-fail-load', (_event, code, _description, _url, isMainFrame) => {
    if (isMainFrame && code !== ABORTED) reloadSoon();
  });
}

function guardWindow(window: BrowserWindow): void {
  reloadAfterFailure(window);
  askBeforeLeaving(window);
  // Windows would end the app without `will-quit`, and so without the last backup.
  window.on('query-session-end', (event) => {
    event.preventDefault();
    app.quit();
  });
  window.on('session-end', () => app.quit());
}

/** Fills the second monitor, where there is one. It inherits the sandbox of the window that opens it. */
export function wallWindow(opener: Electron.BrowserWindow | null): BrowserWindowConstructorOptions {
  const firstDisplay = opener
    ? screen.getDisplayMatching(opener.getBounds())
    : screen.getPrimaryDisplay();
  const second = screen.getAllDisplays().find(({ id }) => id !== firstDisplay.id);
  return {
    autoHideMenuBar: true,
    webPreferences: { backgroundThrottling: false },
    ...(second && { ...second.bounds, fullscreen: true }),
  };
}

export const LICENCES_WINDOW: BrowserWindowConstructorOptions = {
  width: 900,
  height: 700,
  autoHideMenuBar: true,
};

/** Shows the third-party notices. As a child window it closes with its parent, so the app can quit. */
export function openLicences(origin: string): void {
  const parent = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows()[0];
  new BrowserWindow({ ...LICENCES_WINDOW, parent, webPreferences: { sandbox: true } })
    .loadURL(origin + LICENCES_PATH)
    .catch((error: unknown) => logFault('window', error));
}

export async function openWindow(address: string): Promise<BrowserWindow> {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 800,
    minHeight: 600,
    show: false,
    autoHideMenuBar: true,
    icon: appPath('resources/icons/icon.png'),
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // Reminders must keep time while another program is in front.
      backgroundThrottling: false,
    },
  });
  const { webContents } = window;

  guardWindow(window);
  webContents.on('did-create-window', guardWindow);

  // Drafts live in localStorage, which Chromium writes out only now and then.
  const { session } = webContents;
  const flush = setInterval(() => session.flushStorageData(), FLUSH_EVERY);
  window.on('closed', () => clearInterval(flush));

  await window.loadURL(address).catch((error: unknown) => logFault('window', error));
  window.maximize();
  window.show();
  return window;
}
