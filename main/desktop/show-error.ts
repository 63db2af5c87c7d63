import { BrowserWindow, dialog } from 'electron';

/** Unlike `showErrorBox`, it does not halt this process, which must be free to restart the station. */
export function showError(message: string, detail?: string): void {
  const options = { type: 'error', title: 'ELW', message, detail } as const;
  // On macOS a box without a window would halt it too.
  const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows().at(-1);
  void (window ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options));
}
