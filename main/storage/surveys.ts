import { Refusal } from '../../shared/record/refusal';
import { ENCRYPTED } from './encrypted-file';
import { stampOf } from './file-stamp';
import { offThread, withPlainFile } from './off-thread';
import type { Keyring } from './passphrases';
import type { Survey } from './read-incident';

function versionOf(path: string): string {
  try {
    return JSON.stringify([stampOf(path), stampOf(`${path}-wal`)]);
  } catch {
    return '';
  }
}

/** Which incident each file is a copy of. A file is read again only once it has changed. */
export class Surveys {
  private readonly keyring: Keyring;
  private readonly known = new Map<string, { version: string; survey: Survey | undefined }>();

  constructor(keyring: Keyring) {
    this.keyring = keyring;
  }

  private async read(path: string): Promise<Survey | undefined> {
    const survey = (plain: string): Promise<Survey> => offThread({ do: 'survey', path: plain });
    try {
      return await (path.endsWith(ENCRYPTED)
        ? withPlainFile({ path }, this.keyring, survey)
        : survey(path));
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** Nothing for a file that cannot be read. */
  async of(paths: readonly string[]): Promise<(Survey | undefined)[]> {
    for (const path of paths) {
      const version = versionOf(path);
      if (this.known.get(path)?.version !== version)
        this.known.set(path, { version, survey: await this.read(path) });
    }
    return paths.map((path) => this.known.get(path)?.survey);
  }
}
