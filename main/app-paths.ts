import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { z } from 'zod';

function packageRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return found ? folder : packageRoot(dirname(folder));
}

/** The folder with package.json. In the packed app, the files lie unpacked beside the asar archive. */
const ROOT = packageRoot(import.meta.dirname).replace(/app\.asar$/, '$&.unpacked');

export function appPath(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function appVersion(): string {
  const manifest: unknown = JSON.parse(readFileSync(appPath('package.json'), 'utf8'));
  return z.object({ version: z.string() }).parse(manifest).version;
}

export const DATA_FOLDER = 'ELW-Daten';

/** Shared by the window and `elw serve`. On Windows it is local, so no roaming profile syncs it. */
export function defaultDataFolder(): string {
  const { ELW_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (ELW_DATA) return ELW_DATA;
  if (process.platform === 'win32') return join(LOCALAPPDATA || homedir(), DATA_FOLDER);
  if (process.platform === 'darwin')
    return join(homedir(), 'Library/Application Support', DATA_FOLDER);
  return join(XDG_DATA_HOME || join(homedir(), '.local/share'), DATA_FOLDER);
}

/** The log's file name in the data folder. */
export const LOG_FILE = 'diagnose.log';
export const MAP_FOLDER = 'Karten';
export const MASTER_FILE = 'stammdaten.sqlite';
