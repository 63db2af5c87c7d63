import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function withScratchFile<Result>(
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'elw-'));
  try {
    return await use(join(folder, 'incident.elw'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** For an incident that came as bytes: SQLite reads only files. */
export function withFileOf<Result>(
  bytes: Uint8Array,
  use: (path: string) => Promise<Result> | Result,
): Promise<Result> {
  return withScratchFile(async (path) => {
    await writeFile(path, bytes);
    return use(path);
  });
}
