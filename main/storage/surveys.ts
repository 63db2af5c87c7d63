import { Refusal } from '../../shared/base/refusal';
import { ENCRYPTED } from './encrypted-file';
import { versionAt } from './file-stamp';
import { offThread, withPlainFile } from './off-thread';
import type { Keyring } from './passphrases';
import type { Survey } from './read-incident';

export interface FileSurvey extends Survey {
  /** Decided by the file's contents, not its name. */
  readonly encrypted: boolean;
}

interface Reading {
  readonly version: string;
  readonly passphrases: readonly string[];
  readonly survey: FileSurvey | undefined;
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof Refusal) return undefined;
  throw error;
}

/** Which incident each file is a copy of. A file is read again only once it has changed. */
export class Surveys {
  private readonly keyring: Keyring;
  private readonly known = new Map<string, Reading>();

  constructor(keyring: Keyring) {
    this.keyring = keyring;
  }

  private async read(path: string): Promise<FileSurvey | undefined> {
    const survey = async (plain: string): Promise<FileSurvey> => ({
      ...(await offThread({ do: 'survey', path: plain })),
      encrypted: plain !== path,
    });
    // Try SQLite first: reading an open database outside SQLite would drop this process's locks on it.
    const plain = path.endsWith(ENCRYPTED) ? undefined : await survey(path).catch(unlessRefused);
    return plain ?? withPlainFile({ path }, this.keyring, survey).catch(unlessRefused);
  }

  /** Whether `of` answers without reading. A new passphrase may open what could not be read. */
  knows(path: string): boolean {
    const reading = this.known.get(path);
    if (reading?.version !== versionAt(path)) return false;
    const { survey, passphrases } = reading;
    return (
      survey !== undefined ||
      this.keyring.all().every((passphrase) => passphrases.includes(passphrase))
    );
  }

  /** Undefined for each file that cannot be read. */
  async of(paths: readonly string[]): Promise<(FileSurvey | undefined)[]> {
    for (const path of paths) {
      if (this.knows(path)) continue;
      const version = versionAt(path);
      const passphrases = this.keyring.all();
      this.known.set(path, { version, passphrases, survey: await this.read(path) });
    }
    return paths.map((path) => this.known.get(path)?.survey);
  }
}
