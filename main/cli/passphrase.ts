import { existsSync, readFileSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import { defaultDataFolder } from '../app-paths';
import { onFile } from '../diagnostics/file-errors';
import { ENCRYPTED, encryptFile } from '../storage/encrypted-file';
import { withPlainFile } from '../storage/off-thread';
import { Passphrases } from '../storage/passphrases';
import { readIncident, type IncidentRecord } from '../storage/read-incident';
import { withScratchFile } from '../storage/scratch-file';

/**
 * The passphrase is never an argument: other processes can read those, and the shell's history
 * keeps them.
 */
export const PASSPHRASE_OPTION = [
  '--passphrase-file <datei>',
  'das Kennwort einer verschlüsselten Datei; sonst gilt ELW_PASSPHRASE oder das des Datenordners',
] as const;

export interface PassphraseOptions {
  readonly passphraseFile?: string;
  readonly data?: string;
}

function keyringOf({
  passphraseFile: file,
  data = defaultDataFolder(),
}: PassphraseOptions): Passphrases {
  const keyring = new Passphrases(data);
  const typed =
    file === undefined
      ? process.env.ELW_PASSPHRASE
      : onFile(file, () => readFileSync(file, 'utf8').replace(/^\uFEFF|\r?\n$/g, ''));
  if (typed) keyring.offer(typed);
  return keyring;
}

/** Calls `use` with the incident file, decrypted if need be. Messages name the file as it was typed. */
export async function withIncidentFile<Result>(
  path: string,
  options: PassphraseOptions & { readonly evenIfDamaged?: boolean },
  use: (plain: string) => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await withPlainFile(
      { path, evenIfDamaged: options.evenIfDamaged },
      keyringOf(options),
      use,
    );
  } catch (error) {
    if (!(error instanceof Refusal) || error.field !== 'passphrase') throw error;
    throw new Refusal(`${error.message} Bitte mit --passphrase-file oder ELW_PASSPHRASE angeben.`);
  }
}

export function readIncidentFile(
  path: string,
  options: PassphraseOptions,
): Promise<IncidentRecord> {
  return withIncidentFile(path, options, (plain) => readIncident(plain, path));
}

/** Encrypts exactly if `out` ends in `.age`, so that a name never misleads. */
export async function writeIncidentFile<Result>(
  out: string,
  options: PassphraseOptions,
  write: (plain: string) => Promise<Result>,
): Promise<Result> {
  if (existsSync(out))
    throw new Refusal(`„${out}“ gibt es schon. Eine Einsatzdatei wird nie überschrieben.`);
  if (!out.endsWith(ENCRYPTED)) return write(out);
  const keyring = keyringOf(options);
  const passphrase = keyring.offered ?? keyring.current();
  if (passphrase === undefined)
    throw new Refusal(
      `Für „${out}“ fehlt ein Kennwort. Bitte mit --passphrase-file oder ELW_PASSPHRASE angeben.`,
    );
  return withScratchFile(async (plain) => {
    const result = await write(plain);
    await encryptFile(plain, out, passphrase);
    return result;
  });
}
