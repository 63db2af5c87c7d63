import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Notice } from './notice.ts';

/** SQLite is compiled into better-sqlite3. It has no licence file, only a dedication in its header. */
export function sqliteNotice(driverFolder: string): Notice {
  const header = readFileSync(join(driverFolder, 'deps/sqlite3/sqlite3.h'), 'utf8');
  const version = /#define SQLITE_VERSION +"(.+)"/.exec(header)?.[1];
  const dedication = /The author disclaims copyright[^]*?more than you give\./.exec(header)?.[0];
  if (!version || !dedication) throw new Error("SQLite's version or dedication was not found.");
  return {
    title: `SQLite ${version} (in better-sqlite3)`,
    texts: [dedication.replace(/^\*\* ?/gm, '')],
    lacking: [],
  };
}
