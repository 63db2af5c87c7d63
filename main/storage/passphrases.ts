import { existsSync, readFileSync } from 'node:fs';
import { chmod, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { writeWhole } from './write-whole';

const storedSchema = z.object({ current: z.string().nullable(), earlier: z.array(z.string()) });
type Stored = z.infer<typeof storedSchema>;

/** The passphrases to try on an encrypted file. */
export interface Keyring {
  readonly all: () => string[];
  readonly confirm?: (passphrase: string) => void;
}

/** The organisation's passphrase. It has a file of its own, since master data is backed up and handed on. */
export class Passphrases implements Keyring {
  private readonly path: string;
  /** The passphrase last typed for a foreign file. Like those in `fitting`, it is kept until the app ends. */
  private typed: string | undefined;
  private readonly fitting = new Set<string>();

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'kennwort.json');
  }

  private stored(): Stored | undefined {
    if (!existsSync(this.path)) return { current: null, earlier: [] };
    try {
      return storedSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return undefined;
    }
  }

  get status(): 'none' | 'set' | 'unreadable' {
    const stored = this.stored();
    if (!stored) return 'unreadable';
    return stored.current === null ? 'none' : 'set';
  }

  /**
   * The passphrase to encrypt with, if one is set. Throws if it is unreadable, so that nothing goes
   * out unencrypted.
   */
  current(): string | undefined {
    const stored = this.stored();
    if (!stored)
      throw new Refusal(
        'Das Kennwort ist nicht lesbar. Bitte unter Stammdaten → Organisation neu festlegen.',
      );
    return stored.current ?? undefined;
  }

  all(): string[] {
    const { current, earlier = [] } = this.stored() ?? {};
    const all = [this.typed, this.typed?.normalize(), current, ...this.fitting, ...earlier];
    return [...new Set(all.flatMap((passphrase) => passphrase ?? []))];
  }

  get offered(): string | undefined {
    return this.typed;
  }

  offer(passphrase: string): void {
    this.typed = passphrase;
  }

  confirm(passphrase: string): void {
    this.fitting.add(passphrase);
  }

  /** Sets the passphrase. Earlier ones are kept, to open the backups made with them. */
  async set(passphrase: string | null): Promise<void> {
    const { current, earlier = [] } = this.stored() ?? {};
    const stored: Stored = {
      current: passphrase,
      earlier: [current ?? [], earlier].flat().filter((other) => other !== passphrase),
    };
    await writeWhole(this.path, async (temporary) => {
      // A FAT drive has no permissions to set.
      await chmod(temporary, 0o600).catch(() => undefined);
      await writeFile(temporary, JSON.stringify(stored));
    });
  }
}
