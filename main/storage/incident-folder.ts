import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { incidentKeySchema } from '../../shared/engine/protocol/protocol';
import { onFile } from '../diagnostics/file-errors';
import { removeMigrationBackups } from './database';
import { removeDatabase, renameDatabase } from './write-whole';

const EXTENSION = '.elw';
/** Extension of the text file that holds the new path of a moved incident. */
const MOVED = '.umgezogen';

const SET_ASIDE = '.beschaedigt-';

/** A new name for a damaged or foreign file that was found in an incident's place. */
export const setAsidePath = (path: string): string =>
  `${path}${SET_ASIDE}${randomUUID().slice(0, 8)}`;

/** Where the file of each incident lies. */
export class IncidentFolder {
  readonly path: string;
  private readonly unnoted = new Set<string>();
  private readonly moved = new Map<string, string>();

  constructor(dataFolder: string) {
    this.path = onFile(dataFolder, () => {
      mkdirSync(join(dataFolder, 'Einsaetze'), { recursive: true, mode: 0o700 });
      return realpathSync(join(dataFolder, 'Einsaetze'));
    });
    for (const key of this.named(MOVED)) {
      const path = readFileSync(join(this.path, key + MOVED), 'utf8');
      if (path !== '') this.moved.set(key, path);
    }
  }

  get dataFolder(): string {
    return dirname(this.path);
  }

  /** Creates the folder again after it was moved or deleted, unless its whole drive has gone. */
  restore(): void {
    if (existsSync(dirname(this.dataFolder)))
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
  }

  private named(extension: string): string[] {
    if (!existsSync(this.path)) return [];
    return readdirSync(this.path)
      .filter((file) => file.endsWith(extension))
      .map((file) => basename(file, extension))
      .filter((key) => incidentKeySchema.safeParse(key).success);
  }

  keys(): string[] {
    return [...new Set([...this.named(EXTENSION), ...this.moved.keys()])];
  }

  homeOf(key: string): string {
    return join(this.path, key + EXTENSION);
  }

  pathOf(key: string): string {
    return this.moved.get(key) ?? this.homeOf(key);
  }

  /** The key of the incident stored at this path, if any. */
  keyOf(path: string): string | undefined {
    return this.keys().find((key) => [realpathSync(path), path].includes(this.pathOf(key)));
  }

  movedTo(key: string): string | undefined {
    const path = this.moved.get(key);
    return path && dirname(path);
  }

  /** Records an incident's new path. If that cannot be written to disk, it still holds until the app ends. */
  noteMoved(key: string, path: string): void {
    if (path === this.homeOf(key)) this.moved.delete(key);
    else this.moved.set(key, path);
    this.unnoted.add(key);
    this.isNoted(key);
  }

  /** Whether the move is recorded on disk for the next launch. If not, it tries again to write it. */
  isNoted(key: string): boolean {
    const note = join(this.path, key + MOVED);
    const path = this.moved.get(key);
    if (!this.unnoted.has(key)) return true;
    try {
      if (path === undefined) rmSync(note, { force: true });
      else writeFileSync(note, path, { flush: true });
      return this.unnoted.delete(key);
    } catch {
      return false;
    }
  }

  /**
   * Puts a rescued file in the incident's place in the data folder. The old file is kept under
   * another name.
   */
  replace(key: string, rescued: string): void {
    renameDatabase(this.homeOf(key), setAsidePath(this.homeOf(key)));
    renameDatabase(rescued, this.homeOf(key));
    this.noteMoved(key, this.homeOf(key));
  }

  /** Removes what may still hold erased data: damaged files, and copies left by a migration or a move. */
  removeLeftovers(key: string): void {
    for (const path of new Set([this.homeOf(key), this.pathOf(key)])) {
      const setAside = readdirSync(dirname(path)).filter((name) =>
        name.startsWith(basename(path) + SET_ASIDE),
      );
      for (const name of setAside) removeDatabase(join(dirname(path), name));
      removeMigrationBackups(path);
    }
    if (this.moved.has(key)) removeDatabase(this.homeOf(key));
  }
}
