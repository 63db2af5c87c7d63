import type { MenuItemConstructorOptions } from 'electron';

const EDIT: MenuItemConstructorOptions[] = [
  { role: 'undo', label: 'Rückgängig' },
  { role: 'redo', label: 'Wiederholen' },
  { type: 'separator' },
  { role: 'cut', label: 'Ausschneiden' },
  { role: 'copy', label: 'Kopieren' },
  { role: 'paste', label: 'Einfügen' },
  { role: 'selectAll', label: 'Alles auswählen' },
];

const VIEW: MenuItemConstructorOptions[] = [
  { role: 'zoomIn', label: 'Größer' },
  { role: 'zoomOut', label: 'Kleiner' },
  { role: 'resetZoom', label: 'Normale Größe' },
  { type: 'separator' },
  { role: 'togglefullscreen', label: 'Vollbild' },
  { role: 'reload', label: 'Neu laden' },
];

/** Only what the page cannot do by itself. macOS needs the edit roles for copy and paste. */
export const menuTemplate = (showLicences: () => void): MenuItemConstructorOptions[] => [
  {
    label: 'ELW',
    submenu: [
      { role: 'about', label: 'Über ELW' },
      { role: 'quit', label: 'Beenden' },
    ],
  },
  { label: 'Bearbeiten', submenu: EDIT },
  { label: 'Ansicht', submenu: VIEW },
  { role: 'help', label: 'Hilfe', submenu: [{ label: 'Lizenzen', click: showLicences }] },
];
