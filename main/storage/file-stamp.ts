import { statSync } from 'node:fs';

export interface FileStamp {
  /** Which file has the name. Empty where none has. */
  readonly inode: string;
  /** Changes whenever it is written to. */
  readonly contents: string;
}

/** Changes with a database or its write-ahead log. Empty where that cannot be told. */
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
