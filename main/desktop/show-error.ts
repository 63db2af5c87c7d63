import { BrowserWindow, dialog } from 'electron';

/**
 * Shows an error without blocking, unlike `showErrorBox`: this process must stay free to restart
 * the station.
 */
export function showError(message: string, detail?: string): void {
  const options = { type: 'error', title: 'ELW', message, detail } as const;
  // On macOS, a message box without a parent window blocks too.
  const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows().at(-1);
  void (window ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options));
}
