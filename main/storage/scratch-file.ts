import { readdirSync, rmSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../diagnostics/file-errors';

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only tests whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** Removes scratch files left by a crash, which may hold personal data. */
export function removeScratchFiles(): void {
  for (const name of readdirSync(tmpdir())) {
    const [, pid] = /^elw-scratch-(\d+)-/.exec(name) ?? [];
    if (pid !== undefined && hasEnded(Number(pid)))
      rmSync(join(tmpdir(), name), { recursive: true, force: true });
  }
}

export async function withScratchFile<Result>(
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), `elw-scratch-${process.pid}-`));
  try {
    return await use(join(folder, 'incident.elw'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Puts bytes into a temporary file, since SQLite reads only files. */
export function withFileOf<Result>(
  bytes: Uint8Array,
  use: (path: string) => Promise<Result> | Result,
): Promise<Result> {
  return withScratchFile(async (path) => {
    await writeFile(path, bytes);
    return use(path);
  });
}
