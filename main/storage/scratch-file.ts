import { mkdtemp, rm } from 'node:fs/promises';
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
