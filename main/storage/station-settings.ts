import { existsSync, readFileSync } from 'node:fs';
import { chmod, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import { logLine } from '../diagnostics/fault-log';
import { writeWhole } from './write-whole';

export interface Setting<Value> {
  /** Names its file. */
  readonly name: string;
  readonly schema: z.ZodType<Value>;
}

/**
 * What belongs to this computer alone, such as a port or an access key. Unlike master data, it is
 * never backed up or handed on. Each setting has a file, so a damaged one costs no other.
 */
export class StationSettings {
  private readonly folder: string;

  constructor(privateFolder: string) {
    this.folder = privateFolder;
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.json`);
  }

  /** Undefined if it is not set, or unreadable. */
  get<Value>({ name, schema }: Setting<Value>): Value | undefined {
    if (!existsSync(this.pathOf(name))) return undefined;
    try {
      return schema.parse(JSON.parse(readFileSync(this.pathOf(name), 'utf8')));
    } catch {
      // The error is left out, since it may quote the file.
      logLine(`setting ${name} is unreadable`);
      return undefined;
    }
  }

  /** Undefined removes it. */
  async set<Value>({ name }: Setting<Value>, value: Value | undefined): Promise<void> {
    if (value === undefined) return rm(this.pathOf(name), { force: true });
    await writeWhole(this.pathOf(name), async (temporary) => {
      // A FAT drive has no permissions to set.
      await chmod(temporary, 0o600).catch(() => undefined);
      await writeFile(temporary, JSON.stringify(value));
    });
  }
}
