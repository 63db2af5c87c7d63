import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/**
 * The part of Electron's interface that main/desktop/ calls, with the order of events that its
 * documentation gives. It shows what the app asks of Electron, and nothing of what Electron then does.
 */
export function electronDouble({ profile, fork, switches = [] }) {
  const windows = [];
  /** Message boxes, each with `press` to answer it. */
  const boxes = [];

  /** Returns whether a listener prevented the default. */
  function raise(emitter, name, ...args) {
    let prevented = false;
    emitter.emit(name, { preventDefault: () => (prevented = true) }, ...args);
    return prevented;
  }

  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => true,
    whenReady: () => Promise.resolve(),
    getPath: () => profile,
    commandLine: { hasSwitch: (name) => switches.includes(name), appendSwitch: vi.fn() },
    enableSandbox: vi.fn(),
    exit: vi.fn(),
    quit() {
      if (windows.length > 0) windows[0].close();
      else if (!raise(app, 'will-quit')) app.exit();
    },
  });

  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows;
    static getFocusedWindow = () => null;
    /** Whether the page's `beforeunload` objects. */
    guarded = false;
    loads = 0;
    webContents = Object.assign(new EventEmitter(), {
      session: { flushStorageData: vi.fn() },
      executeJavaScript: vi.fn(),
      reload: () => this.mayUnload() && this.loadURL(this.url),
    });
    maximize = vi.fn();
    show = vi.fn();
    focus = vi.fn();
    isMinimized = () => false;
    isDestroyed = () => !windows.includes(this);
    mayUnload = () => !this.guarded || raise(this.webContents, 'will-prevent-unload');

    async loadURL(url) {
      if (this.isDestroyed()) windows.push(this);
      this.url = url;
      this.loads++;
      raise(this.webContents, 'did-navigate');
    }

    close() {
      if (raise(this, 'close') || !this.mayUnload()) return;
      windows.splice(windows.indexOf(this), 1);
      this.emit('closed');
      app.emit('window-all-closed');
    }
  }

  const defaultSession = Object.assign(new EventEmitter(), {
    webRequest: { onBeforeRequest: vi.fn() },
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
  });

  // It has none of the dialogs that halt the process, so a call to one fails.
  const dialog = {
    showOpenDialog: vi.fn(),
    showMessageBox: (...args) =>
      new Promise((resolve) => {
        const options = args.at(-1);
        const press = (label) => resolve({ response: options.buttons.indexOf(label) });
        boxes.push({ ...options, parent: args.at(-2), press });
      }),
  };

  return {
    windows,
    boxes,
    raise,
    app,
    dialog,
    BrowserWindow,
    session: { defaultSession },
    utilityProcess: { fork },
    powerMonitor: new EventEmitter(),
    powerSaveBlocker: { start: vi.fn() },
    Menu: { buildFromTemplate: vi.fn(), setApplicationMenu: vi.fn() },
  };
}
