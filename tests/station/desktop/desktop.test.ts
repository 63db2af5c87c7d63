import { EventEmitter } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { electronDouble } from '../../support/electron-double';
import { BOCKHORN, clientOf, elw, scratchFolder } from '../../support/processes';
import { plainChildren } from '../../support/utility-process';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** Runs main/desktop/ against a double of Electron, with a real station as its child. */
async function launch(folder, switches = []) {
  const processes = plainChildren({ asInElectron: true });
  const electron = electronDouble({
    profile: folder.file('Profil'),
    fork: processes.fork,
    switches,
  });
  const faults = new EventEmitter();
  vi.stubEnv('ELW_DATA', folder.file('Daten'));
  vi.resetModules();
  vi.doMock('electron', () => electron);
  // The test runner keeps its own process's faults.
  const on = vi.spyOn(process, 'on').mockImplementation((...args) => faults.on(...args));
  await import('../../../main/desktop/desktop');
  on.mockRestore();

  const awaited = (read) => vi.waitUntil(read, { timeout: 60_000 });
  const ended = () => awaited(() => electron.app.exit.mock.calls.length > 0);
  return {
    ...electron,
    faults,
    ended,
    children: processes.children,
    window: () => awaited(() => electron.windows[0]),
    box: () => awaited(() => electron.boxes.shift()),
    async [Symbol.asyncDispose]() {
      electron.windows.forEach((window) => (window.guarded = false));
      electron.app.quit();
      await ended().finally(processes[Symbol.dispose]);
    },
  };
}

function clientIn({ url }) {
  const { origin, searchParams } = new URL(url);
  return clientOf({ origin, token: searchParams.get('token') });
}

test.each([
  ['Windows', (desktop, window) => desktop.raise(window, 'query-session-end')],
  ['macOS or Linux', (desktop) => desktop.raise(desktop.powerMonitor, 'shutdown')],
])('a shutdown of %s is held up until the last backup is written', async (_, shutDown) => {
  using folder = scratchFolder();
  await using desktop = await launch(folder);
  const window = await desktop.window();
  const key = await clientIn(window).newIncident();
  let backups;
  desktop.app.exit.mockImplementationOnce(() => {
    backups = readdirSync(folder.file('Daten/Sicherungen'));
  });

  expect(shutDown(desktop, window)).toBe(true);
  await desktop.ended();
  expect(backups).toContainEqual(expect.stringContaining(key));
  expect(desktop.children.map(({ exitCode }) => exitCode)).toEqual([0]);
  expect(desktop.app.enableSandbox).toHaveBeenCalled();
});

test('the Help menu and the page can open the licences, and no other window opens', async () => {
  using folder = scratchFolder();
  await using desktop = await launch(folder);
  const { origin } = new URL((await desktop.window()).url);
  const licences = `${origin}/assets/lizenzen.txt`;

  const [menus] = desktop.Menu.buildFromTemplate.mock.calls[0];
  menus.find(({ label }) => label === 'Hilfe').submenu[0].click();
  expect(desktop.windows.at(-1).url).toBe(licences);

  const page = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn() });
  desktop.raise(desktop.app, 'web-contents-created', page);
  const [mayOpen] = page.setWindowOpenHandler.mock.calls[0];
  expect(mayOpen({ url: licences }).action).toBe('allow');
  expect(mayOpen({ url: `${origin}/assets/other.txt` }).action).toBe('deny');
});

test('a launch with --no-sandbox is not overruled', async () => {
  using folder = scratchFolder();
  await using desktop = await launch(folder, ['no-sandbox']);
  await desktop.window();
  expect(desktop.app.enableSandbox).not.toHaveBeenCalled();
});

test('a page with unsaved entries is reloaded or closed only after a question, each time', async () => {
  using folder = scratchFolder();
  await using desktop = await launch(folder);
  const window = await desktop.window();
  window.guarded = true;

  window.close();
  const question = await desktop.box();
  expect(question.message).toContain('nicht gespeichert');
  question.press(question.buttons[question.defaultId]);
  expect((await clientIn(window).request('GET', '/api/incidents')).status).toBe(200);
  expect(window.isDestroyed()).toBe(false);

  window.webContents.reload();
  (await desktop.box()).press('Trotzdem neu laden');
  await expect.poll(() => window.loads).toBe(2);

  window.close();
  (await desktop.box()).press('Trotzdem schließen');
  await desktop.ended();
});

test('a failed save and a fault of the app are shown over the window, and the station goes on', async () => {
  using folder = scratchFolder();
  await using desktop = await launch(folder);
  const window = await desktop.window();

  const item = Object.assign(new EventEmitter(), {
    getFilename: () => 'Bericht.pdf',
    setSaveDialogOptions: vi.fn(),
  });
  desktop.raise(desktop.session.defaultSession, 'will-download', item);
  desktop.raise(item, 'done', 'interrupted');
  expect(await desktop.box()).toMatchObject({ message: 'Nicht gespeichert', parent: window });

  desktop.faults.emit('uncaughtException', new RangeError('injected'));
  expect(await desktop.box()).toMatchObject({ detail: 'injected', parent: window });
  expect(readFileSync(folder.file('Daten/diagnose.log'), 'utf8')).toContain('desktop RangeError');

  elw('replay', BOCKHORN, '--out', folder.file('a.elw'));
  desktop.raise(desktop.app, 'second-instance', ['ELW', 'a.elw'], folder.path);
  await expect
    .poll(() => window.webContents.executeJavaScript.mock.calls)
    .toEqual([[expect.stringContaining('#/einsatz/')]]);

  desktop.raise(window.webContents, 'did-fail-load', -102, 'refused', window.url, true);
  await expect.poll(() => window.loads).toBe(2);
});

test('a folder chosen in place of the usual one is offered again until the crew goes back', async () => {
  using folder = scratchFolder();
  const incidentsIn = async (desktop) =>
    (await (await clientIn(await desktop.window()).request('GET', '/api/incidents')).json())
      .incidents;
  writeFileSync(folder.file('Daten'), 'kein Ordner');
  mkdirSync(folder.file('Stick'));
  {
    await using desktop = await launch(folder);
    desktop.dialog.showOpenDialog.mockResolvedValue({ filePaths: [folder.file('Stick')] });
    (await desktop.box()).press('Anderen Ordner wählen');
    await clientIn(await desktop.window()).newIncident();
  }
  renameSync(folder.file('Daten'), folder.file('Behoben'));
  renameSync(folder.file('Stick'), folder.file('Abgezogen'));
  {
    await using desktop = await launch(folder);
    (await desktop.box()).press('Erneut suchen');
    const again = await desktop.box();
    expect(existsSync(folder.file('Stick'))).toBe(false);
    renameSync(folder.file('Abgezogen'), folder.file('Stick'));
    again.press('Erneut suchen');
    expect(await incidentsIn(desktop)).toHaveLength(1);
  }
  {
    await using desktop = await launch(folder);
    const question = await desktop.box();
    expect(question.buttons[question.defaultId]).toBe('Dort weiterarbeiten');
    question.press('Üblichen Ordner verwenden');
    expect(await incidentsIn(desktop)).toEqual([]);
  }
  await using desktop = await launch(folder);
  await desktop.window();
  expect(desktop.boxes).toEqual([]);
});
