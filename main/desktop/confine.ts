import { extname, join } from 'node:path';
import { app, BrowserWindow, session } from 'electron';
import { LICENCES_PATH } from '../../shared/base/licences';
import { showError } from './show-error';
import { LICENCES_WINDOW, wallWindow } from './window';

/** The window may talk to its own station and to nothing else, and is granted no permission. */
export function confine(origin: string): void {
  const allowedPrefixes = [
    `${origin}/`,
    `${origin.replace('http', 'ws')}/`,
    `blob:${origin}/`,
    'data:image/',
  ];
  const isOwn = (url: string): boolean => allowedPrefixes.some((prefix) => url.startsWith(prefix));
  const { defaultSession } = session;

  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwn(url) }));
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would download its dictionary.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  defaultSession.on('will-download', (_event, item) => {
    const name = item.getFilename();
    const extension = extname(name).slice(1);
    item.setSaveDialogOptions({
      title: 'Speichern',
      defaultPath: join(app.getPath('documents'), name),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    });
    item.once('done', (_done, outcome) => {
      if (outcome === 'interrupted')
        showError('Nicht gespeichert', `„${name}“ ließ sich dort nicht schreiben.`);
    });
  });

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(({ url }) => {
      if (url === origin + LICENCES_PATH)
        return { action: 'allow', overrideBrowserWindowOptions: LICENCES_WINDOW };
      if (!url.startsWith(`${origin}/#/wand/`)) return { action: 'deny' };
      const opener = BrowserWindow.fromWebContents(contents);
      return { action: 'allow', overrideBrowserWindowOptions: wallWindow(opener) };
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      if (!event.url.startsWith(`${origin}/`)) event.preventDefault();
    });
  });
}
