import { dialog, type BrowserWindow } from 'electron';

async function wantsToLeave(window: BrowserWindow, closing: boolean): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: 'ELW',
    message: 'Es gibt Einträge, die noch nicht gespeichert sind.',
    detail: 'Sie können verloren gehen. Bitte zurückgehen und sie erst speichern oder drucken.',
    buttons: ['Zurück', closing ? 'Trotzdem schließen' : 'Trotzdem neu laden'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/**
 * Asks the crew when the page's `beforeunload` objects, which Electron would obey silently. A
 * blocking dialog would halt this process, so the page stays at first and is closed or reloaded
 * once they agree.
 */
export function askBeforeLeaving(window: BrowserWindow): void {
  const { webContents } = window;
  let closing = false;
  let asking = false;
  let agreed = false;

  async function ask(aboutClosing: boolean): Promise<void> {
    asking = true;
    agreed = await wantsToLeave(window, aboutClosing);
    asking = false;
    if (!agreed || window.isDestroyed()) return;
    if (aboutClosing) window.close();
    else webContents.reload();
  }

  window.on('close', () => (closing = true));
  webContents.on('did-navigate', () => (agreed = false));
  webContents.on('will-prevent-unload', (event) => {
    if (agreed) event.preventDefault();
    else if (!asking) void ask(closing);
    closing = false;
  });
}
