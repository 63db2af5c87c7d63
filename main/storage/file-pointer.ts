const PREFIX = 'ELW awaits the file with SHA-256 ';
const LENGTH = PREFIX.length + 64;

/**
 * Stands in for an attached file that has not come yet, as a pointer does in Git LFS. It is stored,
 * copied and passed on in the file's place, so a file that is awaited is told from one that is lost.
 */
export const pointerTo = (hash: string): Buffer => Buffer.from(PREFIX + hash);

/** The hash of the file that these bytes stand in for, if they are a pointer. */
export function pointedAt(bytes: Uint8Array): string | undefined {
  const text = bytes.length === LENGTH ? Buffer.from(bytes).toString('latin1') : '';
  return text.startsWith(PREFIX) ? text.slice(PREFIX.length) : undefined;
}
