import { statSync } from 'node:fs';

export interface FileStamp {
  /** Identifies the file at this path. Empty if there is none. */
  readonly inode: string;
  /** Changes whenever it is written to. */
  readonly contents: string;
}

/** A text that changes whenever a database or its write-ahead log does. Empty if it cannot be determined. */
export function versionAt(path: string): string {
  try {
    return JSON.stringify([stampOf(path), stampOf(`${path}-wal`)]);
  } catch {
    return '';
  }
}

export function stampOf(path: string): FileStamp {
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  return found
    ? { inode: `${found.dev}/${found.ino}`, contents: `${found.size}/${found.mtimeNs}` }
    : { inode: '', contents: '' };
}
